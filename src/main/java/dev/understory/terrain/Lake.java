package dev.understory.terrain;

import java.util.Arrays;
import java.util.BitSet;

/** Still water at a level of its own, over some points of a height field. */
public final class Lake {
  private final float level;
  private final int firstColumn;
  private final int firstRow;
  private final int lastColumn;
  private final int lastRow;
  private final BitSet covered = new BitSet();

  /** A lake over {@code points}, which are numbered row by row in a field of that width. */
  Lake(float level, int[] points, int width) {
    this.level = level;
    firstColumn = Arrays.stream(points).map(point -> point % width).min().orElseThrow();
    lastColumn = Arrays.stream(points).map(point -> point % width).max().orElseThrow();
    firstRow = Arrays.stream(points).min().orElseThrow() / width;
    lastRow = Arrays.stream(points).max().orElseThrow() / width;
    for (int point : points) {
      covered.set(index(point % width, point / width));
    }
  }

  /** The height of the surface, in metres. */
  public float level() {
    return level;
  }

  public int firstColumn() {
    return firstColumn;
  }

  public int firstRow() {
    return firstRow;
  }

  public int lastColumn() {
    return lastColumn;
  }

  public int lastRow() {
    return lastRow;
  }

  /** Whether a point of the field lies under this lake. */
  boolean covers(int column, int row) {
    return column >= firstColumn
        && column <= lastColumn
        && row >= firstRow
        && row <= lastRow
        && covered.get(index(column, row));
  }

  /** Whether the surface spans the cell south-east of a point: it does if it covers a corner. */
  boolean spansCell(int column, int row) {
    return covers(column, row)
        || covers(column + 1, row)
        || covers(column, row + 1)
        || covers(column + 1, row + 1);
  }

  /** What it was made from, for a field of that width. */
  int[] points(int width) {
    int across = lastColumn - firstColumn + 1;
    return covered.stream()
        .map(at -> (firstRow + at / across) * width + firstColumn + at % across)
        .toArray();
  }

  private int index(int column, int row) {
    return (row - firstRow) * (lastColumn - firstColumn + 1) + column - firstColumn;
  }
}
