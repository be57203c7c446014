package dev.understory.forest;

import dev.understory.terrain.Area;

/** Cuts an area into cells, numbered row by row. What lies off the area is in the nearest cell. */
final class CellGrid {
  private static final double FINEST = 1e-9;

  private final double west;
  private final double north;
  private final double columnsPerMetre;
  private final double rowsPerMetre;
  private final int columns;
  private final int rows;

  /**
   * Squares of at least {@code side} metres, and larger where that keeps them near {@code most}.
   */
  CellGrid(Area area, double side, int most) {
    this(area, side, side, most);
  }

  /** The same with oblong cells. */
  CellGrid(Area area, double width, double depth, int most) {
    double wide = Math.max(FINEST, width);
    double deep = Math.max(FINEST, depth);
    double growth =
        Math.max(1, Math.sqrt((double) area.width() * area.depth() / most / wide / deep));
    west = area.west();
    north = area.north();
    columnsPerMetre = 1 / (growth * wide);
    rowsPerMetre = 1 / (growth * deep);
    columns = (int) (area.width() * columnsPerMetre) + 1;
    rows = (int) (area.depth() * rowsPerMetre) + 1;
  }

  int count() {
    return columns * rows;
  }

  int columns() {
    return columns;
  }

  /** How many columns apart two spots within so many metres can lie. */
  int columnsWithin(double metres) {
    return (int) (metres * columnsPerMetre) + 1;
  }

  int of(double x, double z) {
    return at(column(x), row(z));
  }

  int at(int column, int row) {
    return row * columns + column;
  }

  int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - west) * columnsPerMetre)));
  }

  int row(double z) {
    return Math.max(0, Math.min(rows - 1, (int) ((z - north) * rowsPerMetre)));
  }
}
