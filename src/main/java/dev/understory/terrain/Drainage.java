package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Where water runs on a field whose hollows are full: to the lowest of a point's eight neighbours,
 * and over level ground by the shortest way to where it falls again.
 */
final class Drainage {
  static final int OUTLET = -1;

  private static final int LEVEL = -2;

  private final int[] receiver;

  /** Each point comes before the one that it drains to. */
  private final int[] order;

  /** Drains to the map's edge, and to the {@code sinks}. */
  Drainage(HeightField field, BitSet sinks, Work work) {
    int width = field.width();
    BitSet outlets = outlets(field, sinks);
    float[] filled = DepressionFill.fill(field, outlets, work);
    receiver = new int[filled.length];
    order = new int[filled.length];
    work.forEach(
        field.height(),
        row -> {
          for (int point = row * width; point < (row + 1) * width; point++) {
            int lowest =
                outlets.get(point) ? OUTLET : DepressionFill.lowestAround(filled, point, width);
            receiver[point] = lowest == OUTLET || filled[lowest] < filled[point] ? lowest : LEVEL;
          }
        });
    crossLevelGround(filled, width);
    work.checkCancelled();
    sort();
  }

  /** The sinks, and the edge of the map. */
  static BitSet outlets(HeightField field, BitSet sinks) {
    int width = field.width();
    int points = width * field.height();
    BitSet outlets = (BitSet) sinks.clone();
    outlets.set(points - width - 1, points);
    outlets.set(0, width);
    for (int west = width; west < points; west += width) {
      outlets.set(west - 1, west + 1);
    }
    return outlets;
  }

  /** Breadth first from the rims that drain, with {@link #order} lent as the queue. */
  private void crossLevelGround(float[] filled, int width) {
    int[] steps = {-width, -1, 1, width, -width - 1, -width + 1, width - 1, width + 1};
    BitSet queued = new BitSet();
    int found = 0;
    for (int point = 0; point < filled.length; point++) {
      for (int i = 0; receiver[point] == LEVEL && i < steps.length; i++) {
        int other = point + steps[i];
        if (receiver[other] != LEVEL && !queued.get(other) && filled[other] == filled[point]) {
          receiver[point] = other;
          queued.set(point);
          order[found++] = point;
        }
      }
    }
    for (int next = 0; next < found; next++) {
      for (int step : steps) {
        // Two level points side by side are equally high, or the higher would drain to the lower.
        if (receiver[order[next] + step] == LEVEL) {
          receiver[order[next] + step] = order[next];
          order[found++] = order[next] + step;
        }
      }
    }
  }

  /**
   * A topological sort: follows the flow from each source, up to a point with inflows still to
   * come.
   */
  private void sort() {
    byte[] awaited = new byte[receiver.length];
    for (int to : receiver) {
      if (to != OUTLET) {
        awaited[to]++;
      }
    }
    int sorted = 0;
    for (int spring = 0; spring < receiver.length; spring++) {
      for (int point = spring; point != OUTLET && awaited[point] == 0; ) {
        order[sorted++] = point;
        awaited[point] = -1;
        point = receiver[point];
        if (point != OUTLET) {
          awaited[point]--;
        }
      }
    }
  }

  /** The point that a point drains to, or {@link #OUTLET}. */
  int receiver(int point) {
    return receiver[point];
  }

  /** Visits every point before the one that it drains to. */
  void downstream(IntConsumer visitor) {
    Arrays.stream(order).forEach(visitor);
  }

  /** Visits every point after the one that it drains to. */
  void upstream(IntConsumer visitor) {
    for (int i = order.length - 1; i >= 0; i--) {
      visitor.accept(order[i]);
    }
  }

  /** For each point, how many points drain through it, itself included. */
  int[] catchments() {
    int[] counts = new int[order.length];
    for (int point : order) {
      counts[point]++;
      if (receiver[point] != OUTLET) {
        counts[receiver[point]] += counts[point];
      }
    }
    return counts;
  }
}
