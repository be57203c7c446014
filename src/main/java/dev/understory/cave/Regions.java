package dev.understory.cave;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The parts of a grid's floor that a 4-neighbour fill tells apart, numbered from 0 in reading
 * order. They are found by joining each row's runs of floor to the runs above them.
 */
public final class Regions {
  private final CaveGrid grid;
  private final int[] firstRunOfRow;
  private final int[] runStarts;
  private final int[] regionOfRun;
  private final int[] sizes;

  /** Finds the regions of {@code grid}. */
  public Regions(CaveGrid grid) {
    this.grid = grid;
    firstRunOfRow = new int[grid.height() + 1];
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder ends = IntStream.builder();
    int runs = 0;
    for (int y = 0; y < grid.height(); y++) {
      int x = grid.next(true, 0, y);
      while (x < grid.width()) {
        int end = grid.next(false, x, y);
        starts.add(x);
        ends.add(end);
        runs++;
        x = grid.next(true, end, y);
      }
      firstRunOfRow[y + 1] = runs;
    }
    runStarts = starts.build().toArray();
    int[] runEnds = ends.build().toArray();
    DisjointSets sets = joinRows(firstRunOfRow, runStarts, runEnds);
    regionOfRun = new int[runs];
    sizes = new int[sets.count()];
    int regions = 0;
    for (int run = 0; run < runs; run++) {
      int first = sets.find(run);
      regionOfRun[run] = first == run ? regions++ : regionOfRun[first];
      sizes[regionOfRun[run]] += runEnds[run] - runStarts[run];
    }
  }

  private static DisjointSets joinRows(int[] firstRunOfRow, int[] starts, int[] ends) {
    DisjointSets sets = new DisjointSets(starts.length);
    for (int y = 1; y < firstRunOfRow.length - 1; y++) {
      int above = firstRunOfRow[y - 1];
      int below = firstRunOfRow[y];
      while (above < firstRunOfRow[y] && below < firstRunOfRow[y + 1]) {
        if (starts[above] < ends[below] && starts[below] < ends[above]) {
          sets.join(above, below);
        }
        if (ends[above] < ends[below]) {
          above++;
        } else {
          below++;
        }
      }
    }
    return sets;
  }

  /** How many there are; a connected cave has one. */
  public int count() {
    return sizes.length;
  }

  /** The region of a cell; -1 for wall. */
  public int at(int x, int y) {
    if (!grid.isFloor(x, y)) {
      return -1;
    }
    int found = Arrays.binarySearch(runStarts, firstRunOfRow[y], firstRunOfRow[y + 1], x);
    return regionOfRun[found >= 0 ? found : -found - 2];
  }

  /** The number of cells in the largest region; 0 if there is no floor. */
  public int largestSize() {
    return Arrays.stream(sizes).max().orElse(0);
  }

  /** The grid with all but its largest region filled in. Of equals, the first is kept. */
  public CaveGrid largest() {
    if (count() <= 1) {
      return grid;
    }
    int size = largestSize();
    int kept = IntStream.range(0, count()).filter(i -> sizes[i] == size).findFirst().orElseThrow();
    return CaveGrid.of(grid.width(), grid.height(), (x, y) -> at(x, y) == kept);
  }
}
