package dev.understory.scene.render;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.renderer.Camera;

/** Points cameras, and keeps their field of view right for their view port's shape. */
public final class Cameras {
  /** The default field of view, from top to bottom. */
  public static final float DEFAULT_FIELD_OF_VIEW = 58;

  private Cameras() {}

  /** Sets the perspective, and keeps the near and far planes that the scenery chose. */
  public static void fit(Camera camera, float degrees) {
    float width = camera.getWidth() * (camera.getViewPortRight() - camera.getViewPortLeft());
    float height = camera.getHeight() * (camera.getViewPortTop() - camera.getViewPortBottom());
    camera.setFrustumPerspective(
        degrees,
        Math.max(1, width) / Math.max(1, height),
        camera.getFrustumNear(),
        camera.getFrustumFar());
  }

  /**
   * Turns a camera to a heading, clockwise from north, and a pitch above the horizon; in radians.
   */
  public static void aim(Camera camera, float heading, float pitch) {
    camera.setRotation(camera.getRotation().fromAngles(-pitch, FastMath.PI - heading, 0));
  }

  /** The heading of a camera that is not rolled, in radians clockwise from north. */
  public static float heading(Camera camera) {
    Quaternion turn = camera.getRotation();
    return FastMath.PI - 2 * FastMath.atan2(turn.getY(), turn.getW());
  }
}
