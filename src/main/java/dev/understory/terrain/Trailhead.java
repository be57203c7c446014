package dev.understory.terrain;

import java.util.Objects;

/** Chooses where a walk begins: level ground near the middle, at best on a shore with a view. */
final class Trailhead {
  private static final int CANDIDATES = 6000;
  private static final int HEADINGS = 16;
  private static final float[] SIGHT_METRES = {8, 14, 24, 40, 70, 120, 200};

  private Trailhead() {}

  /** The best of an even sample of the reachable points; there must be at least one. */
  static Spot choose(HeightField ground, Water water, Footing footing) {
    int[] reachable = footing.reachablePoints().toArray();
    int count = Math.min(CANDIDATES, reachable.length);
    Spot best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      // Steps of the golden ratio spread evenly, and never line up with the rows.
      int point =
          reachable[count < CANDIDATES ? i : (int) (i * 0.6180339887 % 1 * reachable.length)];
      float x = ground.x(point % ground.width());
      float z = ground.z(point / ground.width());
      double standing = standing(ground, water, x, z);
      for (int turn = 0; turn < HEADINGS; turn++) {
        Spot spot = new Spot(x, ground.at(point), z, (float) (2 * Math.PI * turn / HEADINGS));
        double score = standing + view(ground, water, spot);
        if (score > bestScore) {
          bestScore = score;
          best = spot;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  private static double standing(HeightField ground, Water water, float x, float z) {
    double east = 2 * x / ground.area().width();
    double south = 2 * z / ground.area().depth();
    float depth = water.depthAt(x, z);
    double wetFeet = depth > 0 ? 1000 : depth > -0.6 ? 1 : 0;
    return -5 * (east * east + south * south) - 3 * ground.slopeAt(x, z) - wetFeet;
  }

  /** Rewards water from the middle distance on, and punishes a hillside in the face. */
  private static double view(HeightField ground, Water water, Spot spot) {
    float aheadX = spot.aheadX();
    float aheadZ = spot.aheadZ();
    double score = 0;
    for (float metres : SIGHT_METRES) {
      float x = spot.x() + metres * aheadX;
      float z = spot.z() + metres * aheadZ;
      score -= ground.area().contains(x, z) ? 0 : 0.2;
      score -= 0.5 * Math.max(0, ground.heightAt(x, z) - spot.y()) / metres;
      if (water.depthAt(x, z) > 0) {
        score += metres < 20 ? -0.3 : 0.25;
      }
    }
    return score;
  }
}
