package dev.understory.cave;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Grids for tests, and the plain flood fill that the tuned code is held against. */
public final class Grids {
  private Grids() {}

  /** A grid drawn with {@code #} and {@code .}, a line for each row. */
  public static CaveGrid drawn(String picture) {
    List<String> rows = picture.lines().toList();
    return CaveGrid.of(rows.get(0).length(), rows.size(), (x, y) -> rows.get(y).charAt(x) == '.');
  }

  /** {@code settings} at another size. */
  public static Settings sized(Settings settings, int width, int height) {
    return settings.with(CaveGenerator.WIDTH, width).with(CaveGenerator.HEIGHT, height);
  }

  /** A finished cave grid. */
  public static CaveGrid dug(CaveGenerator generator, Settings settings, long seed) {
    return Caves.dig(generator, settings, new Rng(seed), Work.unwatched(1));
  }

  /** The sizes of the regions, in reading order. */
  static List<Integer> regionSizes(CaveGrid grid) {
    List<Integer> sizes = new ArrayList<>();
    boolean[][] seen = new boolean[grid.height()][grid.width()];
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        if (grid.isFloor(x, y) && !seen[y][x]) {
          sizes.add(fill(grid, seen, x, y));
        }
      }
    }
    return sizes;
  }

  private static int fill(CaveGrid grid, boolean[][] seen, int fromX, int fromY) {
    Deque<int[]> open = new ArrayDeque<>();
    open.add(new int[] {fromX, fromY});
    int size = 0;
    while (!open.isEmpty()) {
      int[] cell = open.remove();
      int x = cell[0];
      int y = cell[1];
      if (grid.isFloor(x, y) && !seen[y][x]) {
        seen[y][x] = true;
        size++;
        Collections.addAll(open, new int[][] {{x + 1, y}, {x - 1, y}, {x, y + 1}, {x, y - 1}});
      }
    }
    return size;
  }
}
