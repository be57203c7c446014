package dev.understory.cave.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The walks with the fewest steps from one place of a cave's {@link Ways} to all others. */
public final class Routes {
  private static final int NO_WAY = Integer.MAX_VALUE;

  private final Ways ways;
  private final Ways.Step rule;
  private final int[] steps;
  private final int[] previous;
  private final int[] queue;
  private int queued;

  /** Finds them by the steps that a rule allows. */
  public Routes(Ways ways, int start, Ways.Step rule) {
    this.ways = ways;
    this.rule = rule;
    steps = new int[ways.size()];
    previous = new int[steps.length];
    queue = new int[steps.length];
    Arrays.fill(steps, NO_WAY);
    addStarts(List.of(start));
  }

  /** Lets walks begin at further places. */
  void addStarts(List<Integer> starts) {
    queued = 0;
    for (int start : starts) {
      steps[start] = 0;
      queue[queued++] = start;
    }
    for (int i = 0; i < queued; i++) {
      int from = queue[i];
      ways.forEachNeighbour(
          from,
          to -> {
            if (steps[to] > steps[from] + 1 && rule.allowed(from, to)) {
              steps[to] = steps[from] + 1;
              previous[to] = from;
              queue[queued++] = to;
            }
          });
    }
  }

  public boolean reaches(int place) {
    return steps[place] != NO_WAY;
  }

  /** The steps to a place; more than any walk has if there is none. */
  public int steps(int place) {
    return steps[place];
  }

  /** The places from the start to one that it {@link #reaches}, with both ends. */
  public List<Integer> to(int place) {
    List<Integer> walk = new ArrayList<>(List.of(place));
    for (int at = place; steps[at] > 0 && reaches(at); at = previous[at]) {
      walk.add(previous[at]);
    }
    Collections.reverse(walk);
    return walk;
  }
}
