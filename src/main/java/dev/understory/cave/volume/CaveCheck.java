package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.Vertical;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks by the rock itself that a cave can be gone through and left again. It samples the density
 * along each step: there must be air for a crouching body, and a floor or a rope. Without either, a
 * step can only be fallen down.
 */
public final class CaveCheck {
  private static final float SAMPLE_STEP = 0.5f;
  private static final float BODY_RADIUS = 0.35f;
  private static final float KNEE = 0.6f;
  private static final float CROUCHED = 1.25f;
  private static final float STEEPEST = 1;

  /** What a step is like. */
  private enum Going {
    BLOCKED,
    DROP,
    BOTH_WAYS
  }

  /**
   * What was found of the crystals and the exit.
   *
   * @param reached how many of them can be got to from the start
   * @param left from how many of them the start can be got to
   */
  public record Result(int goals, int reached, int left) {
    public boolean passed() {
      return reached == goals && left == goals;
    }
  }

  private final Cave cave;
  private final Ropes ropes;
  private final Map<Long, Going> known = new HashMap<>();

  private CaveCheck(Cave cave, Ropes ropes) {
    this.cave = cave;
    this.ropes = ropes;
  }

  public static Result of(Cave cave) {
    return of(cave, cave.ropes());
  }

  static Result of(Cave cave, Ropes ropes) {
    CaveCheck check = new CaveCheck(cave, ropes);
    Routes there = new Routes(cave.ways(), cave.start(), check::passable);
    Routes back = new Routes(cave.ways(), cave.start(), (from, to) -> check.passable(to, from));
    List<Integer> goals = new ArrayList<>(cave.crystals());
    goals.add(cave.exit());
    return new Result(
        goals.size(),
        (int) goals.stream().filter(there::reaches).count(),
        (int) goals.stream().filter(back::reaches).count());
  }

  private boolean passable(int from, int to) {
    Vector3f start = cave.ways().floor(from);
    Vector3f end = cave.ways().floor(to);
    Going going =
        known.computeIfAbsent(
            (long) Math.min(from, to) * cave.ways().size() + Math.max(from, to),
            key -> going(start, end));
    return going == Going.BOTH_WAYS || (going == Going.DROP && end.y < start.y);
  }

  private Going going(Vector3f from, Vector3f to) {
    boolean steep = Math.abs(to.y - from.y) > STEEPEST * to.subtract(from).setY(0).length();
    int samples = 1 + (int) (from.distance(to) / SAMPLE_STEP);
    Going going = Going.BOTH_WAYS;
    for (int i = 0; i <= samples; i++) {
      Vector3f at = FastMath.interpolateLinear((float) i / samples, from, to);
      Vertical rock = cave.rock().along(at.x, at.z, at.y, at.y + CROUCHED);
      if (rock.density(at.y + KNEE) <= 0
          || rock.density(at.y + CROUCHED - BODY_RADIUS) < BODY_RADIUS
          || rock.density(at.y + CROUCHED) <= 0) {
        return Going.BLOCKED;
      }
      if ((steep || !cave.rock().hasFloor(at.x, at.y, at.z))
          && ropes.nearest(at, new Vector3f()) > BODY_RADIUS) {
        going = Going.DROP;
      }
    }
    return going;
  }
}
