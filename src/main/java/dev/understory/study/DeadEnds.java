package dev.understory.study;

import dev.understory.cave.network.CaveNetwork;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Counts the blind passages of a cave. A centre line also ends in every nook, and those are left
 * out.
 */
final class DeadEnds {
  /** In metres: three cells. */
  private static final double LEAST_LENGTH = 9;

  private DeadEnds() {}

  /**
   * Peels the line from its ends, shortest first. Where two blind ways meet, the longer goes on.
   */
  static int count(CaveNetwork network) {
    int stations = network.stations().size();
    int[] legsLeft = IntStream.range(0, stations).map(network::degree).toArray();
    double[] blind = new double[stations];
    Queue<Integer> ends =
        new PriorityQueue<>(Comparator.comparingDouble(station -> blind[station]));
    IntStream.range(0, stations).filter(station -> legsLeft[station] == 1).forEach(ends::add);
    int count = 0;
    while (!ends.isEmpty()) {
      int end = ends.remove();
      for (int i = 0; legsLeft[end] == 1; i++) {
        CaveNetwork.Leg leg = network.legAt(end, i);
        int next = leg.from() + leg.to() - end;
        if (legsLeft[next] > 0) {
          double length = blind[end] + network.length(leg);
          count += Math.min(length, blind[next]) >= LEAST_LENGTH ? 1 : 0;
          blind[next] = Math.max(length, blind[next]);
          blind[end] = 0;
          legsLeft[end] = 0;
          if (--legsLeft[next] == 1) {
            ends.add(next);
          }
        }
      }
    }
    return count + (int) Arrays.stream(blind).filter(length -> length >= LEAST_LENGTH).count();
  }
}
