package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.Storey;
import dev.understory.cave.Vertical;
import java.util.List;

/** All of a cave's rock, as a density at any point: its storeys, with its passages cut through. */
public final class CaveRock {
  private static final float PROBE_STEP = 0.25f;

  private final List<Storey> storeys;
  private final PassageRock passages;

  CaveRock(List<Storey> storeys, PassageRock passages) {
    this.storeys = storeys;
    this.passages = passages;
  }

  /** The rock along the vertical through a point, for heights between two. Not for two threads. */
  public Vertical along(float x, float z, float bottom, float top) {
    Vertical rock = y -> Vertical.SOLID;
    int last = Math.min(storeys.size() - 1, storeyAt(bottom));
    int first = Math.max(0, storeyAt(top));
    for (int i = first; i <= last; i++) {
      Vertical above = rock;
      Vertical own = storeys.get(i).rockAt(x, z, true);
      int index = i;
      rock = y -> storeyAt(y) == index ? own.density(y) : above.density(y);
    }
    return passages.cut(rock, x, z, bottom, top);
  }

  /** The index of the storey whose slice of the rock holds a height, if there were one. */
  static int storeyAt(float y) {
    return -(int) Math.floor((y - Storey.BOTTOM) / Storey.SPACING);
  }

  /** Roughly the distance to the rock's surface in metres, positive in the air. */
  public float density(float x, float y, float z) {
    return along(x, z, y, y).density(y);
  }

  /** Metres from a point to the first rock in a unit direction; at most {@code most}. */
  public float distanceToRock(Vector3f from, Vector3f direction, float most) {
    float gone = 0;
    while (gone < most) {
      float density =
          density(
              from.x + gone * direction.x,
              from.y + gone * direction.y,
              from.z + gone * direction.z);
      if (density <= 0) {
        return Math.max(0, gone + Math.max(density, -PROBE_STEP));
      }
      gone += FastMath.clamp(density, PROBE_STEP, 1.5f);
    }
    return most;
  }

  /** Whether no rock lies between two points. */
  public boolean inSight(Vector3f from, Vector3f to) {
    float distance = from.distance(to);
    return distanceToRock(from, to.subtract(from).normalizeLocal(), distance) >= distance;
  }

  /** Whether rock that is thick enough for voxels lies within a small step beneath a point. */
  boolean hasFloor(float x, float y, float z) {
    Vertical rock = along(x, z, y - 1, y);
    return rock.density(y - 0.35f) < 0 && rock.density(y - 0.85f) < 0;
  }

  List<PassageRock.Bounds> passageBounds() {
    return passages.bounds();
  }
}
