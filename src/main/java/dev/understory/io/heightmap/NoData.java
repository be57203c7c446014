package dev.understory.io.heightmap;

import java.util.stream.IntStream;

/** Marks the gaps in an elevation model with NaN, and closes them. */
final class NoData {
  private static final int SWEEPS = 24;

  private NoData() {}

  /** Turns every {@code mark} into a gap. */
  static void clear(float[] values, float mark) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == mark) {
        values[i] = Float.NaN;
      }
    }
  }

  /**
   * A copy in which gaps are spanned as by a soap film, which has no peak or pit of its own. A map
   * of half the size is filled first and gives the start, so a few sweeps do for a gap of any size.
   * At least one point must have data.
   */
  static float[] filled(float[] values, int width) {
    int height = values.length / width;
    int[] gaps = IntStream.range(0, values.length).filter(i -> Float.isNaN(values[i])).toArray();
    if (gaps.length == 0) {
      return values;
    }
    int halfWidth = (width + 1) / 2;
    float[] coarse = filled(halved(values, width), halfWidth);
    float[] whole = values.clone();
    for (int point : gaps) {
      whole[point] = coarse[point / width / 2 * halfWidth + point % width / 2];
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < gaps.length; i++) {
        int point = gaps[sweep % 2 == 0 ? i : gaps.length - 1 - i];
        int column = point % width;
        whole[point] =
            (whole[column > 0 ? point - 1 : point]
                    + whole[column < width - 1 ? point + 1 : point]
                    + whole[point >= width ? point - width : point]
                    + whole[point < (height - 1) * width ? point + width : point])
                / 4;
      }
    }
    return whole;
  }

  /** Means over 2 x 2 points; NaN where none of them has data. */
  private static float[] halved(float[] values, int width) {
    int halfWidth = (width + 1) / 2;
    float[] means = new float[halfWidth * ((values.length / width + 1) / 2)];
    byte[] counts = new byte[means.length];
    for (int point = 0; point < values.length; point++) {
      if (!Float.isNaN(values[point])) {
        int half = point / width / 2 * halfWidth + point % width / 2;
        means[half] += values[point];
        counts[half]++;
      }
    }
    for (int half = 0; half < means.length; half++) {
      means[half] /= counts[half];
    }
    return means;
  }
}
