package dev.understory.forest;

import java.util.Arrays;

/** Numbered spots in a grid, which may come and go, and searches among them. */
final class PointGrid {
  private static final int NONE = -1;

  /** A spot's x and z as bits and the next spot of its cell lie together, to be read at once. */
  private static final int FIELDS = 3;

  private final CellGrid cells;
  private final int[] firstInCell;
  private int[] spots = new int[64 * FIELDS];
  private int[] found = new int[64];

  PointGrid(CellGrid cells) {
    this.cells = cells;
    firstInCell = new int[cells.count()];
    Arrays.fill(firstInCell, NONE);
  }

  float x(int spot) {
    return Float.intBitsToFloat(spots[FIELDS * spot]);
  }

  float z(int spot) {
    return Float.intBitsToFloat(spots[FIELDS * spot + 1]);
  }

  private static int link(int spot) {
    return FIELDS * spot + 2;
  }

  /** Adds a spot under a number that is free, and at most one above all so far. */
  void add(int spot, float x, float z) {
    if (FIELDS * spot == spots.length) {
      spots = Arrays.copyOf(spots, 2 * spots.length);
      found = new int[spots.length / FIELDS];
    }
    int cell = cells.of(x, z);
    spots[FIELDS * spot] = Float.floatToRawIntBits(x);
    spots[FIELDS * spot + 1] = Float.floatToRawIntBits(z);
    spots[link(spot)] = firstInCell[cell];
    firstInCell[cell] = spot;
  }

  void remove(int spot) {
    int cell = cells.of(x(spot), z(spot));
    if (firstInCell[cell] == spot) {
      firstInCell[cell] = spots[link(spot)];
      return;
    }
    int before = firstInCell[cell];
    while (spots[link(before)] != spot) {
      before = spots[link(before)];
    }
    spots[link(before)] = spots[link(spot)];
  }

  /**
   * Finds all spots within reach and some beyond, and counts them for {@link #found}. One thread.
   */
  int search(float x, float z, double reach) {
    int count = 0;
    int west = cells.column(x - reach);
    int east = cells.column(x + reach);
    int south = cells.row(z + reach);
    for (int row = cells.row(z - reach); row <= south; row++) {
      for (int column = west; column <= east; column++) {
        for (int spot = firstInCell[cells.at(column, row)];
            spot != NONE;
            spot = spots[link(spot)]) {
          found[count++] = spot;
        }
      }
    }
    return count;
  }

  /** The squared distance to the nearest spot, exact within the reach. Safe on several threads. */
  double squaredToNearest(float x, float z, double reach) {
    double least = Double.POSITIVE_INFINITY;
    int west = cells.column(x - reach);
    int east = cells.column(x + reach);
    int south = cells.row(z + reach);
    for (int row = cells.row(z - reach); row <= south; row++) {
      for (int cell = cells.at(west, row); cell <= cells.at(east, row); cell++) {
        for (int spot = firstInCell[cell]; spot != NONE; spot = spots[link(spot)]) {
          least = Math.min(least, squaredDistance(spot, x, z));
        }
      }
    }
    return least;
  }

  /** One of the spots of the last search. */
  int found(int index) {
    return found[index];
  }

  double squaredDistance(int spot, float x, float z) {
    double east = (double) x(spot) - x;
    double south = (double) z(spot) - z;
    return east * east + south * south;
  }
}
