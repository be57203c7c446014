package dev.understory.terrain;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Which edges between neighbouring points are open, as bits. Its fill takes a whole stretch of a
 * row at once, which is far quicker than a {@link FloodFill} but visits in no useful order.
 */
final class EdgeMask {
  private final int width;

  /** For each point, whether the edge to its eastern neighbour is open. */
  final BitSet east;

  final BitSet south;
  private int[] waiting = new int[64];
  private int waitingCount;

  EdgeMask(int width, BitSet east, BitSet south) {
    this.width = width;
    this.east = east;
    this.south = south;
  }

  /** Whether the edge between two neighbouring points is open. */
  boolean open(int from, int to) {
    return (Math.abs(from - to) == 1 ? east : south).get(Math.min(from, to));
  }

  /** Marks in {@code seen} all new points that {@code start} reaches, and returns their number. */
  int fill(int start, BitSet seen) {
    int filled = 0;
    add(start);
    while (waitingCount > 0) {
      int point = waiting[--waitingCount];
      if (!seen.get(point)) {
        int first = east.previousClearBit(point - 1) + 1;
        int end = east.nextClearBit(point) + 1;
        seen.set(first, end);
        filled += end - first;
        if (first >= width) {
          addStretches(first - width, end - width, 0, seen);
        }
        addStretches(first, end, width, seen);
      }
    }
    return filled;
  }

  /**
   * For the open southward edges of some points, adds each new stretch at their near or far end.
   */
  private void addStretches(int first, int end, int far, BitSet seen) {
    for (int point = first; point < end; point++) {
      if (south.get(point)) {
        if (!seen.get(point + far)) {
          add(point + far);
        }
        point = east.nextClearBit(point + far) - far;
      }
    }
  }

  private void add(int point) {
    if (waitingCount == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * waitingCount);
    }
    waiting[waitingCount++] = point;
  }
}
