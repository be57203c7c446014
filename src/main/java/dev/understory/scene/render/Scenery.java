package dev.understory.scene.render;

import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.List;

/**
 * Everything that is drawn of one place, for one view port. It is built on a background thread,
 * which does the heavy work; the methods here are for the render thread. Each frame calls {@link
 * #update}, {@link #prepare}, {@link #draw} and {@link #drawOver}, in that order.
 */
public interface Scenery {
  /** The near plane that it needs, in metres. */
  float near();

  /** The far plane that it needs. */
  float far();

  /**
   * Follows an eye, takes up what has changed in the content, and advances by {@code seconds}. It
   * throws what a background job threw, once, and goes on without what that job was making.
   */
  void update(Camera eye, SceneContent content, float seconds);

  /** Draws what the view needs in buffers of its own: shadows and reflections. */
  void prepare(Frame frame);

  /** Draws the solid things, into the view's target. */
  void draw(Frame frame);

  /** Lays shadows and haze on models of the host's that have just been drawn. */
  default void shade(Frame frame, List<Geometry> models) {}

  /** Draws what lies over the host's solid models too. */
  default void drawOver(Frame frame) {}

  /** The light in which the host's models match it. */
  Illumination illumination();

  /** Whether it has been prepared once, so that it can be drawn. */
  boolean prepared();

  /** Whether all background work for the eye's present position has arrived. */
  boolean supplied();

  /** The same, and no shadow is waiting for its turn. */
  default boolean settled() {
    return supplied();
  }

  /** Ends its jobs, and frees all buffers and textures. */
  void dispose();
}
