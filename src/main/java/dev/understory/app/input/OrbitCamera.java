package dev.understory.app.input;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.scene.render.Cameras;

/** A camera's place on a sphere around a target: dragged round, and zoomed by the wheel. */
public final class OrbitCamera {
  private static final float RADIANS_A_PIXEL = 0.005f;

  private final Vector3f target = new Vector3f();
  private final Vector3f scratch = new Vector3f();
  private float heading;
  private final float highestPitch;
  private float pitch;
  private float distance = 100;
  private float zoom = 1;

  /** Starts out facing a heading, in radians clockwise from north. */
  public OrbitCamera(float heading) {
    this(heading, -0.62f);
  }

  /** The same at a pitch above the horizon, to which it can always be brought back. */
  public OrbitCamera(float heading, float pitch) {
    this.heading = heading;
    this.pitch = pitch;
    highestPitch = Math.max(pitch, -0.08f);
  }

  /** Moves a share, 0 to 1, of the way to a new target and distance. */
  public void frame(Vector3f newTarget, float newDistance, float share) {
    target.interpolateLocal(newTarget, share);
    distance += share * (newDistance - distance);
  }

  /** Follows this frame's dragging and wheel. */
  public void steer(Mouse mouse) {
    if (mouse.dragging()) {
      heading += RADIANS_A_PIXEL * mouse.right();
      pitch = FastMath.clamp(pitch + RADIANS_A_PIXEL * mouse.up(), -1.55f, highestPitch);
    }
    zoom = FastMath.clamp(zoom * FastMath.pow(0.88f, mouse.wheel()), 0.05f, 4);
  }

  /** Puts a camera in its place. */
  public void apply(Camera camera) {
    Cameras.aim(camera, heading, pitch);
    camera.setLocation(camera.getDirection(scratch).multLocal(-distance * zoom).addLocal(target));
  }
}
