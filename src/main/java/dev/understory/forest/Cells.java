package dev.understory.forest;

import dev.understory.terrain.Area;

/** Cuts an area into square cells, so that all within a cell's side lies in the 3 x 3 around. */
final class Cells {
  private final Area area;
  private final double perMetre;
  private final int columns;
  private final int rows;

  /** Cells of at least {@code reach} metres, and larger where that keeps them near {@code most}. */
  Cells(Area area, double reach, int most) {
    this.area = area;
    perMetre = 1 / Math.max(reach, Math.sqrt((double) area.width() * area.depth() / most));
    columns = (int) (area.width() * perMetre) + 1;
    rows = (int) (area.depth() * perMetre) + 1;
  }

  int count() {
    return columns * rows;
  }

  /** The cell of a spot, or the nearest cell. */
  int of(double x, double z) {
    return at(column(x), row(z));
  }

  /** The cell in a column, which may lie past the edge, of a row. */
  int at(int column, int row) {
    return row * columns + Math.max(0, Math.min(columns - 1, column));
  }

  int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - area.west()) * perMetre)));
  }

  int row(double z) {
    return Math.max(0, Math.min(rows - 1, (int) ((z - area.north()) * perMetre)));
  }

  int lastRow() {
    return rows - 1;
  }
}
