package dev.understory.io.heightmap;

import dev.understory.core.Words;
import dev.understory.io.heightmap.HeightmapFile.Summary;
import dev.understory.io.heightmap.StoredHeights.Range;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The range and the sum of a file's numbers. The marks that surveys write for a gap, whether or not
 * their header says so, are counted apart until it is known how far they lie from the rest.
 */
final class ValueCensus {
  private static final float[] CUSTOMARY = {
    -999_999, -99_999, -32_768, -32_767, -9999.99f, -9999.9f, -9999, 32_767, 65_535, 99_999
  };

  /** A customary value this far from all others is a mark, and no height. */
  private static final float APART = 1000;

  private final boolean mayHoldMarks;
  private final long[] marks = new long[CUSTOMARY.length];
  private float low = Float.POSITIVE_INFINITY;
  private float high = Float.NEGATIVE_INFINITY;
  private double sum;
  private long count;

  ValueCensus(boolean mayHoldMarks) {
    this.mayHoldMarks = mayHoldMarks;
  }

  void add(float value) {
    int mark = !mayHoldMarks || Math.abs(value) < 9999 ? -1 : Arrays.binarySearch(CUSTOMARY, value);
    if (mark >= 0) {
      marks[mark]++;
    } else {
      add(value, 1);
    }
  }

  private void add(float value, long times) {
    low = value < low ? value : low;
    high = value > high ? value : high;
    sum += (double) value * times;
    count += times;
  }

  /**
   * Once all are added, turns the values that prove to be marks into gaps, and counts the others.
   */
  void clearMarks(float[] values, Consumer<String> guesses) {
    float least = low - APART;
    float most = high + APART;
    for (int mark = 0; mark < marks.length; mark++) {
      float value = CUSTOMARY[mark];
      if (marks[mark] > 0 && (value < least || value > most)) {
        NoData.clear(values, value);
        guesses.accept(
            Words.format(
                "holds the value %s, far from all others: taken to mark no data.",
                Float.toString(value).replaceFirst("\\.0$", "")));
      } else if (marks[mark] > 0) {
        add(value, marks[mark]);
      }
    }
  }

  /** Adds those of another census, each rescaled. */
  void include(ValueCensus other, Rescaling rescaling) {
    if (other.count > 0) {
      add(rescaling.of(other.low), 0);
      add(rescaling.of(other.high), 0);
      sum += rescaling.offset() * other.count + rescaling.scale() * other.sum;
      count += other.count;
    }
  }

  /** What was counted, of a grid of this size. */
  Summary summary(int width, int height) {
    return new Summary(
        width, height, new Range(low, high), sum / count, (long) width * height - count);
  }
}
