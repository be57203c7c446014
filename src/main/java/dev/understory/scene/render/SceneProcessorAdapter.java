package dev.understory.scene.render;

import com.jme3.post.SceneProcessor;
import com.jme3.profile.AppProfiler;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.FrameBuffer;

/** A scene processor that needs no setting up, and does nothing but what it overrides. */
public interface SceneProcessorAdapter extends SceneProcessor {
  @Override
  default boolean isInitialized() {
    return true;
  }

  @Override
  default void initialize(RenderManager manager, ViewPort port) {}

  @Override
  default void reshape(ViewPort port, int width, int height) {}

  @Override
  default void preFrame(float seconds) {}

  @Override
  default void postQueue(RenderQueue queue) {}

  @Override
  default void postFrame(FrameBuffer out) {}

  @Override
  default void cleanup() {}

  @Override
  default void setProfiler(AppProfiler profiler) {}
}
