package dev.understory.scene.render;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;

/**
 * Everything that is drawn of one place, for one view port. It is built on a background thread,
 * which does the heavy work; the methods here are for the render thread. Several can be shown at
 * once, each in a view port of its own.
 */
public interface Scenery {
  /**
   * Adds a scene of its own, and any further passes, to {@code view}, and sets the near and far
   * planes of its camera. The view port must draw nothing else.
   */
  void attach(RenderManager renderer, ViewPort view);

  /**
   * Follows the camera and advances animation by {@code seconds}. Call it each frame, after the
   * camera has moved. It updates its own scene's logical and geometric state.
   */
  void update(float seconds);

  /** Whether all background work for the camera's present position has been attached. */
  boolean settled();

  /** Whether the next frame will show the place whole. */
  default boolean presentable() {
    return settled();
  }

  /** Undoes {@link #attach} and frees all buffers and textures. It cannot be attached again. */
  void dispose();
}
