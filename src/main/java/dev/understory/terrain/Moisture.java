package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.BitSet;

/**
 * How wet the soil is, by rank within its own map: 0 on the driest ridge, 1 in the wettest hollow.
 * It is the topographic wetness index of Beven and Kirkby (1979), raised near open water.
 */
final class Moisture {
  private static final int GREATEST_SIDE = 321;
  private static final int RANKS = 4096;
  private static final double LEAST_SLOPE = 0.02;

  /** Soil this many metres over the water that it drains to is a third as soaked as the shore. */
  private static final double SHORE_FALLOFF_METRES = 2.5;

  private static final double SHORE_WEIGHT = 2.5;

  private Moisture() {}

  /** The ranks, on a grid that may be coarser than the ground's. */
  static HeightField of(HeightField ground, Water water) {
    HeightField coarse = ground.resampled(GREATEST_SIDE);
    int width = coarse.width();
    int points = width * coarse.height();
    BitSet wet = new BitSet(points);
    for (int point = 0; point < points; point++) {
      wet.set(point, water.depthAt(coarse.x(point % width), coarse.z(point / width)) > 0);
    }
    Drainage drainage = new Drainage(coarse, wet, Work.unwatched(1));
    int[] catchments = drainage.catchments();
    float[] shore = shoreHeights(coarse, drainage, wet);
    float[] index = new float[points];
    for (int point = 0; point < points; point++) {
      double slope = Math.max(LEAST_SLOPE, coarse.slope(point % width, point / width, false));
      double over = Math.max(0, coarse.at(point) - shore[point]) / SHORE_FALLOFF_METRES;
      double soak = over > 12 ? 0 : StrictMath.exp(-over);
      index[point] = (float) (StrictMath.log(catchments[point] / slope) + SHORE_WEIGHT * soak);
    }
    HeightField blurred = new HeightField(width, coarse.height(), coarse.cellSize(), index);
    for (int pass = 0; pass < 5; pass++) {
      blurred = blurred.smoothed();
    }
    return ranked(blurred, wet);
  }

  /** For each point, the height at which its run-off meets open water; -infinity if never. */
  private static float[] shoreHeights(HeightField field, Drainage drainage, BitSet wet) {
    float[] shore = new float[field.width() * field.height()];
    drainage.upstream(
        point -> {
          int receiver = drainage.receiver(point);
          shore[point] =
              receiver != Drainage.OUTLET
                  ? shore[receiver]
                  : wet.get(point) ? field.at(point) : Float.NEGATIVE_INFINITY;
        });
    return shore;
  }

  /** Ranks by a fine histogram of the dry points, read between its steps. */
  private static HeightField ranked(HeightField index, BitSet wet) {
    float[] values = index.toArray();
    float perUnit = (RANKS - 1) / Math.max(1e-6f, index.max() - index.min());
    int[] below = new int[RANKS + 1];
    for (int point = 0; point < values.length; point++) {
      values[point] = (values[point] - index.min()) * perUnit;
      below[(int) values[point] + 1] += wet.get(point) ? 0 : 1;
    }
    for (int step = 1; step <= RANKS; step++) {
      below[step] += below[step - 1];
    }
    for (int point = 0; point < values.length; point++) {
      int step = (int) values[point];
      float place = below[step] + (values[point] - step) * (below[step + 1] - below[step]);
      values[point] = place / Math.max(1, below[RANKS]);
    }
    return new HeightField(index.width(), index.height(), index.cellSize(), values);
  }
}
