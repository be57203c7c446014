package dev.understory.app.travel;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/** A spot that leads elsewhere. It is crossed by walking onto it, never by arriving on it. */
public final class TriggerZone {
  private final float x;
  private final float z;
  private final float radius;
  private boolean wasOutside;

  public TriggerZone(float x, float z, float radius) {
    this.x = x;
    this.z = z;
    this.radius = radius;
  }

  /** Whether feet that were off it when last asked are now on it. */
  public boolean crossedBy(Vector3f feet) {
    boolean inside = FastMath.sqr(feet.x - x) + FastMath.sqr(feet.z - z) < radius * radius;
    boolean crossed = inside && wasOutside;
    wasOutside = !inside;
    return crossed;
  }
}
