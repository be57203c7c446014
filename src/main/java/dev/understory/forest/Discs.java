package dev.understory.forest;

import dev.understory.terrain.Area;
import java.util.Arrays;

/** Discs on the ground in a grid, to ask whether another one overlaps any. */
final class Discs {
  private static final int NONE = -1;

  private final Cells cells;
  private final int[] firstInCell;
  private float[] xzr = new float[3 * 64];
  private int[] next = new int[64];
  private int count;

  /** For discs of at most {@code greatestRadius} metres. */
  Discs(Area area, double greatestRadius) {
    cells = new Cells(area, 2 * greatestRadius, 1 << 20);
    firstInCell = new int[cells.count()];
    Arrays.fill(firstInCell, NONE);
  }

  boolean overlap(float x, float z, float radius) {
    int column = cells.column(x);
    int middle = cells.row(z);
    for (int row = Math.max(0, middle - 1); row <= Math.min(cells.lastRow(), middle + 1); row++) {
      for (int cell = cells.at(column - 1, row); cell <= cells.at(column + 1, row); cell++) {
        for (int i = firstInCell[cell]; i != NONE; i = next[i]) {
          double east = (double) xzr[3 * i] - x;
          double south = (double) xzr[3 * i + 1] - z;
          double both = (double) xzr[3 * i + 2] + radius;
          if (east * east + south * south < both * both) {
            return true;
          }
        }
      }
    }
    return false;
  }

  void add(float x, float z, float radius) {
    if (count == next.length) {
      next = Arrays.copyOf(next, 2 * count);
      xzr = Arrays.copyOf(xzr, 6 * count);
    }
    xzr[3 * count] = x;
    xzr[3 * count + 1] = z;
    xzr[3 * count + 2] = radius;
    int cell = cells.of(x, z);
    next[count] = firstInCell[cell];
    firstInCell[cell] = count++;
  }
}
