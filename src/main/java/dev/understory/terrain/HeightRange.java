package dev.understory.terrain;

/** The lowest and highest of some heights, gathered piece by piece while they are in the cache. */
final class HeightRange {
  private float min = Float.POSITIVE_INFINITY;
  private float max = Float.NEGATIVE_INFINITY;

  static HeightRange of(float[] heights) {
    HeightRange range = new HeightRange();
    range.include(heights, 0, heights.length);
    return range;
  }

  void include(float[] heights, int from, int to) {
    float low = min;
    float high = max;
    for (int i = from; i < to; i++) {
      // Seldom true, and so quicker than min and max alone. It is true of NaN, which then spreads.
      if (!(heights[i] >= low && heights[i] <= high)) {
        low = Math.min(low, heights[i]);
        high = Math.max(high, heights[i]);
      }
    }
    min = low;
    max = high;
  }

  /** Takes in another thread's finished share. */
  synchronized void include(HeightRange other) {
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
  }

  float min() {
    return min;
  }

  float max() {
    return max;
  }
}
