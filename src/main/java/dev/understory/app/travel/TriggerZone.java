package dev.understory.app.travel;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/** A spot that leads elsewhere. It is crossed by walking onto it, never by arriving on it. */
public final class TriggerZone {
  private static final float HEIGHT = 3.5f;

  private final float x;
  private final float y;
  private final float z;
  private final float radius;
  private boolean wasOutside;

  /** One on a floor, which is not crossed by passing on another far above or below. */
  public TriggerZone(Vector3f floor, float radius) {
    x = floor.x;
    y = floor.y;
    z = floor.z;
    this.radius = radius;
  }

  /** Whether feet that were off it when last asked are now on it. */
  public boolean crossedBy(Vector3f feet) {
    boolean inside =
        FastMath.sqr(feet.x - x) + FastMath.sqr(feet.z - z) < radius * radius
            && Math.abs(feet.y - y) < HEIGHT;
    boolean crossed = inside && wasOutside;
    wasOutside = !inside;
    return crossed;
  }
}
