package dev.understory.terrain;

import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/** Chooses where a walk begins: level ground near the middle, at best on a shore with a view. */
final class StartFinder {
  private static final int CANDIDATES = 6000;
  private static final int HEADINGS = 16;
  private static final float[] SIGHT_METRES = {8, 14, 24, 40, 70, 120, 200};

  private static final double DISTANT_WATER = 0.25;

  /** No view scores more. */
  private static final double BEST_VIEW = DISTANT_WATER * SIGHT_METRES.length;

  /** East and south, for each heading. */
  private static final float[][] AHEAD =
      IntStream.range(0, HEADINGS)
          .mapToObj(turn -> new Spot(0, 0, 0, heading(turn)))
          .map(spot -> new float[] {spot.aheadX(), spot.aheadZ()})
          .toArray(float[][]::new);

  private StartFinder() {}

  private static float heading(int turn) {
    return (float) (2 * Math.PI * turn / HEADINGS);
  }

  /** The best of an even sample of the reachable points; there must be at least one. */
  static Spot choose(HeightField ground, Water water, WalkableGround walkableGround) {
    int reachable = walkableGround.reachableCount();
    int count = Math.min(CANDIDATES, reachable);
    PrimitiveIterator.OfInt points = walkableGround.reachablePoints().iterator();
    Spot best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    int point = -1;
    for (int i = 0, passed = 0; i < count; i++) {
      // Shifts by the golden ratio never line up with the rows.
      for (double wanted = (i + i * 0.6180339887 % 1) * reachable / count;
          passed <= wanted;
          passed++) {
        point = points.nextInt();
      }
      float x = ground.x(point % ground.width());
      float z = ground.z(point / ground.width());
      double groundScore = groundScore(ground, water, x, z);
      for (int turn = 0; turn < HEADINGS && groundScore + BEST_VIEW > bestScore; turn++) {
        Spot spot = new Spot(x, ground.at(point), z, heading(turn));
        double score = groundScore + viewScore(ground, water, spot, AHEAD[turn]);
        if (score > bestScore) {
          bestScore = score;
          best = spot;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  private static double groundScore(HeightField ground, Water water, float x, float z) {
    double east = 2 * x / ground.area().width();
    double south = 2 * z / ground.area().depth();
    float depth = water.depthAt(x, z);
    double wetFeet = depth > 0 ? 1000 : depth > -0.6 ? 1 : 0;
    return -5 * (east * east + south * south) - 3 * ground.slopeAt(x, z) - wetFeet;
  }

  /** Rewards water from the middle distance on, and punishes a hillside in the face. */
  private static double viewScore(HeightField ground, Water water, Spot spot, float[] ahead) {
    double score = 0;
    for (float metres : SIGHT_METRES) {
      float x = spot.x() + metres * ahead[0];
      float z = spot.z() + metres * ahead[1];
      score -= ground.area().contains(x, z) ? 0 : 0.2;
      score -= 0.5 * Math.max(0, ground.heightAt(x, z) - spot.y()) / metres;
      if (water.depthAt(x, z) > 0) {
        score += metres < 20 ? -0.3 : DISTANT_WATER;
      }
    }
    return score;
  }
}
