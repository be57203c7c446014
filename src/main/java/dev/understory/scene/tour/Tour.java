package dev.understory.scene.tour;

import com.jme3.math.Vector3f;
import dev.understory.core.Work;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.Walker;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Sends the game's own {@link Walker} along routes, to show that a place can be walked. */
public final class Tour {
  /**
   * How a tour went.
   *
   * @param falls drops of more than 4 m, or into the void
   * @param stuck goals given up after 8 s without headway
   * @param farthest metres from the start that it has been, as the crow flies
   */
  public record Result(
      int goals, int reached, int falls, int stuck, double metres, double farthest) {
    /** A tour of no goals. */
    public static final Result NONE = new Result(0, 0, 0, 0, 0, 0);

    /** Whether every goal was reached without a fall. */
    public boolean passed() {
      return reached == goals && falls == 0;
    }

    /** Two tours as one. */
    public Result plus(Result other) {
      return new Result(
          goals + other.goals,
          reached + other.reached,
          falls + other.falls,
          stuck + other.stuck,
          metres + other.metres,
          Math.max(farthest, other.farthest));
    }
  }

  private static final float LONGEST_DROP = 4;

  /** The floor under a rope may lie so many metres above its line. */
  private static final float ROPE_SLACK = 0.3f;

  private static final int STEPS_BEFORE_SIDESTEP = 20;
  private static final int STEPS_BEFORE_GIVING_UP = 480;

  private final Walker walker;
  private final float tolerance;
  private final Vector3f feet = new Vector3f();
  private final Vector3f before = new Vector3f();
  private final Vector3f direction = new Vector3f();
  private float lastGrounded;
  private int drops;
  private double metres;
  private double farthest;
  private final Vector3f start = new Vector3f();

  private Tour(Walker walker, float tolerance) {
    this.walker = walker;
    this.tolerance = tolerance;
    walker.feet(start);
    lastGrounded = walker.feet(feet).y;
  }

  /**
   * Walks routes one after another. Each is a list of points on the ground that ends at a goal.
   * After giving a goal up, the walker is carried there and goes on.
   *
   * @param tolerance how near a point, in metres, counts as having passed it
   */
  public static Result walk(
      Colliders colliders,
      Vector3f start,
      List<List<Vector3f>> routes,
      float tolerance,
      Work work) {
    try (Walker walker = new Walker(colliders, start)) {
      Tour tour = new Tour(walker, tolerance);
      int reached = 0;
      for (int i = 0; i < routes.size(); i++) {
        work.report("Walking", (double) i / routes.size());
        List<Vector3f> route = routes.get(i);
        if (route.stream().allMatch(point -> tour.reach(point, work))) {
          reached++;
        } else {
          walker.moveTo(route.get(route.size() - 1));
          tour.lastGrounded = walker.feet(tour.feet).y;
        }
      }
      return new Result(
          routes.size(),
          reached,
          tour.drops + walker.rescues(),
          routes.size() - reached,
          tour.metres,
          tour.farthest);
    }
  }

  private boolean reach(Vector3f point, Work work) {
    float nearest = Float.POSITIVE_INFINITY;
    walker.crouch(false);
    for (int idle = 0; idle < STEPS_BEFORE_GIVING_UP; idle++) {
      float rise = walker.holding() ? point.y - feet.y : 0;
      float level = direction.set(point.x - feet.x, 0, point.z - feet.z).length();
      float distance = Math.max(level, Math.abs(rise) - ROPE_SLACK);
      if (distance <= tolerance && Math.abs(point.y - feet.y) <= Walker.HEIGHT + tolerance) {
        return true;
      }
      if (distance < nearest - 0.05f) {
        nearest = distance;
        idle = 0;
      }
      direction.setY(rise).normalizeLocal();

      int round = idle / STEPS_BEFORE_SIDESTEP;
      if (round % 2 == 1) {
        // Blocked head-on: duck, and step to one side, and next time to the other.
        walker.crouch(true);
        float side = round % 4 == 1 ? 1 : -1;
        direction.set(-side * direction.z, direction.y, side * direction.x);
      }
      walker.steer(direction, round == 0);
      step(work);
    }
    return false;
  }

  private void step(Work work) {
    before.set(feet);
    while (!walker.step()) {
      work.checkCancelled();
      LockSupport.parkNanos(1_000_000);
    }
    metres += walker.feet(feet).distance(before);
    farthest = Math.max(farthest, Math.hypot(feet.x - start.x, feet.z - start.z));
    if (walker.grounded()) {

      drops += lastGrounded - feet.y > LONGEST_DROP ? 1 : 0;
      lastGrounded = feet.y;
    }
  }
}
