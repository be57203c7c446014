package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.BitSet;

/** Tests every point of a field in parallel, and keeps the results as a bit set. */
final class PointMask {
  /** A predicate on grid points. */
  interface Test {
    boolean holds(int column, int row);
  }

  private static final int WORDS_PER_TASK = 512;

  private PointMask() {}

  /** The points, numbered row by row, of which {@code test} holds. */
  static BitSet of(HeightField field, Test test, Work work) {
    int width = field.width();
    int points = width * field.height();
    long[] words = new long[(points + Long.SIZE - 1) / Long.SIZE];
    int batch = WORDS_PER_TASK * Long.SIZE;
    work.forEach(
        (points + batch - 1) / batch,
        task -> {
          int end = Math.min(points, (task + 1) * batch);
          for (int point = task * batch; point < end; ) {
            int row = point / width;
            for (int column = point % width; column < width && point < end; column++, point++) {
              words[point / Long.SIZE] |= (test.holds(column, row) ? 1L : 0) << point;
            }
          }
        });
    return BitSet.valueOf(words);
  }
}
