package dev.understory.scene.diorama;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;

/** The one camera that all dioramas are seen through: turned, tilted, panned and zoomed. */
public final class Turntable {
  private static final float FIELD_DEGREES = 22;
  private static final float RADIANS_A_PIXEL = 0.007f;

  /**
   * Where it is; equal poses give equal pictures.
   *
   * @param heading radians clockwise from north
   * @param tilt radians below the horizon
   * @param overhead from 0 to 1, how far it has swung to look straight down with north up
   */
  public record Pose(
      float heading, float tilt, float zoom, float east, float south, float overhead) {
    /** The whole model, from the south-west. */
    static final Pose HOME = new Pose(0.3f, 0.82f, 1, 0, 0, 0);

    /** Aims a camera at a model of half a width and depth. */
    void aim(Camera camera, Vector2f reach) {
      aim(camera, FIELD_DEGREES, Vector3f.ZERO, reach);
    }

    /** Aims a camera with a field of view at a thing of any size, by its middle and its reach. */
    public void aim(Camera camera, float degrees, Vector3f centre, Vector2f reach) {
      float size = Math.max(reach.x, reach.y);
      float aspect = (float) camera.getWidth() / camera.getHeight();
      float pitch = FastMath.interpolateLinear(overhead, tilt, FastMath.HALF_PI);
      float across = FastMath.interpolateLinear(overhead, 1.05f * reach.length(), 1.1f * reach.x);
      float along = FastMath.interpolateLinear(overhead, 0.8f * reach.length(), 1.1f * reach.y);
      float distance =
          zoom * Math.max(across / aspect, along) / FastMath.tan(FastMath.DEG_TO_RAD * degrees / 2);
      camera.setFrustumPerspective(degrees, aspect, distance / 20, distance + 20 * size);
      // The near half of a model looks the larger, and has its sides under it.
      float drop = 0.2f * zoom * (1 - overhead);
      camera.setRotation(new Quaternion().fromAngles(pitch, FastMath.PI - bearing(), 0));
      camera.setLocation(
          camera
              .getDirection()
              .multLocal(-distance)
              .addLocal(size * east, -size * drop, size * south)
              .addLocal(centre));
    }

    private float bearing() {
      return heading * (1 - overhead);
    }
  }

  private Pose pose = Pose.HOME;
  private boolean fromAbove;

  public Pose pose() {
    return pose;
  }

  public boolean fromAbove() {
    return fromAbove;
  }

  /** Swings to look straight down, or back, with the whole model in view. */
  public void setFromAbove(boolean above) {
    fromAbove = above;
    pose = new Pose(pose.heading, pose.tilt, 1, 0, 0, pose.overhead);
  }

  /** Follows a drag of so many pixels to the right and up. */
  public void turn(float right, float up) {
    float heading =
        (float) Math.IEEEremainder(pose.heading + RADIANS_A_PIXEL * right, FastMath.TWO_PI);
    float tilt = FastMath.clamp(pose.tilt - RADIANS_A_PIXEL * up, 0.1f, 1.5f);
    pose = new Pose(heading, tilt, pose.zoom, pose.east, pose.south, pose.overhead);
  }

  /** Slides the model to the right and up, by shares of a picture's height. */
  public void pan(float right, float up) {
    float sin = 2.2f * pose.zoom * FastMath.sin(pose.bearing());
    float cos = 2.2f * pose.zoom * FastMath.cos(pose.bearing());
    pose =
        new Pose(
            pose.heading,
            pose.tilt,
            pose.zoom,
            FastMath.clamp(pose.east - right * cos - up * sin, -1, 1),
            FastMath.clamp(pose.south - right * sin + up * cos, -1, 1),
            pose.overhead);
  }

  /** Comes nearer by so many notches of the wheel. */
  public void zoom(float notches) {
    float zoom = FastMath.clamp(pose.zoom * FastMath.pow(0.85f, notches), 0.08f, 2);
    pose = new Pose(pose.heading, pose.tilt, zoom, pose.east, pose.south, pose.overhead);
  }

  /** Lets a swing go on for so many seconds. */
  public void advance(float seconds) {
    float overhead = FastMath.saturate(pose.overhead + (fromAbove ? 3 : -3) * seconds);
    pose = new Pose(pose.heading, pose.tilt, pose.zoom, pose.east, pose.south, overhead);
  }
}
