package dev.understory.terrain;

import java.util.Arrays;

/** The lowest and highest of some heights, gathered piece by piece while they are in the cache. */
final class HeightRange {
  private float min = Float.POSITIVE_INFINITY;
  private float max = Float.NEGATIVE_INFINITY;

  /** One thread's share: the range of each column of its rows, which the JIT vectorises. */
  static final class Columns {
    private final float[] lows;
    private final float[] highs;

    Columns(int width) {
      lows = new float[width];
      highs = new float[width];
      Arrays.fill(lows, Float.POSITIVE_INFINITY);
      Arrays.fill(highs, Float.NEGATIVE_INFINITY);
    }

    void include(float[] line) {
      float[] low = lows;
      float[] high = highs;
      for (int x = 0; x < low.length; x++) {
        low[x] = Math.min(low[x], line[x]);
        high[x] = Math.max(high[x], line[x]);
      }
    }
  }

  static HeightRange of(float[] heights) {
    HeightRange range = new HeightRange();
    range.include(heights, heights);
    return range;
  }

  void include(Columns share) {
    include(share.lows, share.highs);
  }

  private synchronized void include(float[] lows, float[] highs) {
    float low = min;
    float high = max;
    for (int i = 0; i < lows.length; i++) {
      low = Math.min(low, lows[i]);
      high = Math.max(high, highs[i]);
    }
    min = low;
    max = high;
  }

  float min() {
    return min;
  }

  float max() {
    return max;
  }
}
