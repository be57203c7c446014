package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * How wet the soil is, by rank within its own map: 0 on the driest ridge, 1 in the wettest hollow.
 * It is the topographic wetness index of Beven and Kirkby (1979), raised near open water.
 */
final class Moisture {
  private static final int GREATEST_SIDE = 321;
  private static final double LEAST_SLOPE = 0.02;

  /** Soil this many metres over the water that it drains to is a third as soaked as the shore. */
  private static final double SOAK_METRES = 2.5;

  private static final double SOAK_WEIGHT = 2.5;

  private final HeightField ranks;

  Moisture(HeightField ground, Water water) {
    HeightField coarse = ground.resampled(GREATEST_SIDE);
    int width = coarse.width();
    int points = width * coarse.height();
    BitSet wet = new BitSet(points);
    for (int point = 0; point < points; point++) {
      wet.set(point, water.depthAt(coarse.x(point % width), coarse.z(point / width)) > 0);
    }
    Drainage drainage = new Drainage(coarse, wet::get, Work.unwatched(1));
    int[] catchments = drainage.catchments();
    float[] shore = shoreHeights(coarse, drainage, wet);
    float[] index = new float[points];
    for (int point = 0; point < points; point++) {
      double slope = Math.max(LEAST_SLOPE, coarse.slope(point % width, point / width, false));
      double soak = StrictMath.exp(Math.min(0, shore[point] - coarse.at(point)) / SOAK_METRES);
      index[point] = (float) (StrictMath.log(catchments[point] / slope) + SOAK_WEIGHT * soak);
    }
    HeightField blurred = new HeightField(width, coarse.height(), coarse.cellSize(), index);
    for (int pass = 0; pass < 5; pass++) {
      blurred = blurred.smoothed();
    }
    ranks = ranked(blurred, wet);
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

  private static HeightField ranked(HeightField index, BitSet wet) {
    float[] values = index.toArray();
    double[] land =
        IntStream.range(0, values.length)
            .filter(point -> !wet.get(point))
            .mapToDouble(index::at)
            .sorted()
            .toArray();
    for (int point = 0; point < values.length; point++) {
      int place = Arrays.binarySearch(land, values[point]);
      values[point] = (float) (place < 0 ? -place - 1 : place) / Math.max(1, land.length);
    }
    return new HeightField(index.width(), index.height(), index.cellSize(), values);
  }

  float at(double x, double z) {
    return ranks.heightAt(x, z);
  }
}
