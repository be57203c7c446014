package dev.understory.app.window;

import com.jme3.app.Application;
import com.jme3.renderer.queue.RenderQueue;
import java.util.EnumSet;

/**
 * Meshes and physics bodies hold native memory until they are collected, and a large heap may put
 * that off for hours.
 */
public final class NativeMemory {
  private NativeMemory() {}

  /** Collects what is no longer drawn. It stalls a frame, so do it behind a loading screen. */
  public static void reclaim(Application app) {
    forgetDrawn(app.getViewPort().getQueue());
    forgetDrawn(app.getGuiViewPort().getQueue());
    System.gc();
  }

  /**
   * jME's sorter keeps what it once sorted, and a button of a closed panel can hold a whole world.
   */
  private static void forgetDrawn(RenderQueue queue) {
    for (RenderQueue.Bucket bucket : EnumSet.complementOf(EnumSet.of(RenderQueue.Bucket.Inherit))) {
      // This makes a new list, with a new sorter.
      queue.setGeometryComparator(bucket, queue.getGeometryComparator(bucket));
    }
  }
}
