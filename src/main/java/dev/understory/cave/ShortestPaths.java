package dev.understory.cave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The shortest walks over a grid's floor, in 4-neighbour steps, to the nearest of some cells. */
public final class ShortestPaths {
  /** The distance of a cell from which there is no way. */
  public static final int NO_WAY = Integer.MAX_VALUE;

  private final CaveGrid grid;
  private final int[] steps;
  private final int[] queue;

  /** Finds the ways from everywhere to {@code goal}. */
  public ShortestPaths(CaveGrid grid, Cell goal) {
    this.grid = grid;
    steps = new int[grid.width() * grid.height()];
    queue = new int[steps.length];
    Arrays.fill(steps, NO_WAY);
    addGoals(List.of(goal));
  }

  /** Makes further cells count as goals. */
  void addGoals(List<Cell> goals) {
    int end = 0;
    for (Cell goal : goals) {
      queue[end] = goal.y() * grid.width() + goal.x();
      steps[queue[end++]] = 0;
    }
    for (int i = 0; i < end; i++) {
      for (int heading = 0; heading < Heading.COUNT; heading++) {
        int x = queue[i] % grid.width() + Heading.dx(heading);
        int y = queue[i] / grid.width() + Heading.dy(heading);
        int next = y * grid.width() + x;
        if (grid.isFloor(x, y) && steps[next] > steps[queue[i]] + 1) {
          steps[next] = steps[queue[i]] + 1;
          queue[end++] = next;
        }
      }
    }
  }

  /** The number of steps from a cell to the nearest goal, or {@link #NO_WAY}. */
  public int steps(Cell from) {
    return steps(from.x(), from.y());
  }

  int steps(int x, int y) {
    return grid.isFloor(x, y) ? steps[y * grid.width() + x] : NO_WAY;
  }

  /** A shortest walk the other way: from the nearest goal to a cell. */
  public List<Cell> walkTo(Cell to) {
    List<Cell> walk = new ArrayList<>(walkFrom(to));
    Collections.reverse(walk);
    return walk;
  }

  /** A shortest walk with both its ends, which turns only where it must; empty if there is none. */
  public List<Cell> walkFrom(Cell from) {
    if (steps(from) == NO_WAY) {
      return List.of();
    }
    List<Cell> walk = new ArrayList<>(List.of(from));
    int heading = 0;
    for (Cell at = from; steps(at) > 0; ) {
      Cell next = new Cell(at.x() + Heading.dx(heading), at.y() + Heading.dy(heading));
      if (steps(next) < steps(at)) {
        walk.add(next);
        at = next;
      } else {
        heading = (heading + 1) % Heading.COUNT;
      }
    }
    return walk;
  }
}
