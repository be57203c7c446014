package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Where water runs on a field, by priority flood (Barnes, Lehman and Mulla 2014): the flood rises
 * from the outlets, and each point drains to the neighbour that reached it first.
 */
final class Drainage {
  static final int OUTLET = -1;

  private final int[] receiver;
  private final int[] order;
  private final float[] filled;
  private long[] heap = new long[1024];
  private int waiting;

  /** Drains to the map's edge, and to each point that is a {@code sink}. */
  Drainage(HeightField field, IntPredicate sink, Work work) {
    int width = field.width();
    int points = width * field.height();
    receiver = new int[points];
    order = new int[points];
    filled = field.toArray();
    BitSet seen = new BitSet(points);
    for (int point = 0; point < points; point++) {
      int column = point % width;
      if (column == 0
          || column == width - 1
          || point < width
          || point >= points - width
          || sink.test(point)) {
        seen.set(point);
        receiver[point] = OUTLET;
        push(point, filled[point]);
      }
    }
    // Level and flooded ground is crossed breadth first, straight from the order itself.
    int found = 0;
    for (int next = 0; next < points; next++) {
      if (next == found) {
        order[found++] = pop();
      }
      if (next % 65_536 == 0) {
        work.checkCancelled();
      }
      int point = order[next];
      int column = point % width;
      for (int row = Math.max(0, point / width - 1);
          row <= Math.min(field.height() - 1, point / width + 1);
          row++) {
        for (int other = row * width + Math.max(0, column - 1);
            other <= row * width + Math.min(width - 1, column + 1);
            other++) {
          if (!seen.get(other)) {
            seen.set(other);
            receiver[other] = point;
            if (filled[other] <= filled[point]) {
              filled[other] = filled[point];
              order[found++] = other;
            } else {
              push(other, filled[other]);
            }
          }
        }
      }
    }
  }

  /** The point that a point drains to, or {@link #OUTLET}. */
  int receiver(int point) {
    return receiver[point];
  }

  /** The height of a point once every hollow is full to its brim. */
  float filled(int point) {
    return filled[point];
  }

  /** Visits every point before the one that it drains to. */
  void downstream(IntConsumer visitor) {
    for (int i = order.length - 1; i >= 0; i--) {
      visitor.accept(order[i]);
    }
  }

  /** Visits every point after the one that it drains to. */
  void upstream(IntConsumer visitor) {
    Arrays.stream(order).forEach(visitor);
  }

  /** For each point, how many points drain through it, itself included. */
  int[] catchments() {
    int[] counts = new int[order.length];
    downstream(
        point -> {
          counts[point]++;
          if (receiver[point] != OUTLET) {
            counts[receiver[point]] += counts[point];
          }
        });
    return counts;
  }

  /** A binary heap of heights, as integers that sort alike, each with its point in the low half. */
  private void push(int point, float height) {
    int bits = Float.floatToIntBits(height);
    long key = (long) (bits ^ ((bits >> 31) >>> 1)) << 32 | point;
    if (waiting == heap.length) {
      heap = Arrays.copyOf(heap, 2 * waiting);
    }
    int hole = waiting++;
    for (; hole > 0 && heap[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
      heap[hole] = heap[(hole - 1) / 2];
    }
    heap[hole] = key;
  }

  private int pop() {
    long lowest = heap[0];
    long key = heap[--waiting];
    int hole = 0;
    for (int child = 1; child < waiting; child = 2 * hole + 1) {
      child += child + 1 < waiting && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= key) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = key;
    return (int) lowest;
  }
}
