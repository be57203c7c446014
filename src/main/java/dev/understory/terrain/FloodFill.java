package dev.understory.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** Fills over the four neighbours of grid points, which are numbered row by row. */
final class FloodFill {
  /** Whether the fill may pass between two neighbouring points. */
  interface Passage {
    boolean open(int from, int to);
  }

  private final int width;
  private final int points;
  private final Passage passage;
  private int[] front = new int[64];
  private int[] next = new int[64];
  private int nextCount;

  FloodFill(HeightField field, Passage passage) {
    this.width = field.width();
    this.points = width * field.height();
    this.passage = passage;
  }

  /** Marks in {@code seen} all new points that {@code start} reaches, and returns their number. */
  int from(int start, BitSet seen) {
    return from(start, seen, point -> {});
  }

  /** The same, and tells {@code visitor} of each point, nearest first. */
  int from(int start, BitSet seen, IntConsumer visitor) {
    if (seen.get(start)) {
      return 0;
    }
    int filled = 0;
    add(start, seen);
    while (nextCount > 0) {
      int[] wave = next;
      int count = nextCount;
      next = front;
      front = wave;
      nextCount = 0;
      filled += count;
      for (int i = 0; i < count; i++) {
        int point = wave[i];
        visitor.accept(point);
        int column = point % width;
        reach(point, column > 0 ? point - 1 : -1, seen);
        reach(point, column < width - 1 ? point + 1 : -1, seen);
        reach(point, point - width, seen);
        reach(point, point + width, seen);
      }
    }
    return filled;
  }

  private void reach(int from, int to, BitSet seen) {
    if (to >= 0 && to < points && !seen.get(to) && passage.open(from, to)) {
      add(to, seen);
    }
  }

  private void add(int point, BitSet seen) {
    seen.set(point);
    if (nextCount == next.length) {
      next = Arrays.copyOf(next, 2 * nextCount);
    }
    next[nextCount++] = point;
  }
}
