package dev.understory.terrain;

import dev.understory.core.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Immutable heights in metres on a regular grid of points, centred on the origin. Row 0 is north
 * (-Z) and column 0 is west (-X). Drawing, collision and planting all split a cell the same way:
 *
 * <pre>
 *   NW +---+ NE
 *      | / |
 *   SW +---+ SE
 * </pre>
 */
public final class HeightField implements GroundGrid {
  private final int width;
  private final int height;
  private final float cellSize;
  private final float[] values;
  private final Area area;
  private final float min;
  private final float max;
  private final @Nullable ExactSurface surface;
  private final @Nullable FineGround fine;

  /**
   * Takes over {@code values}, row by row from the north; the caller must not change them after.
   */
  public HeightField(int width, int height, float cellSize, float[] values) {
    this(width, height, cellSize, values, HeightRange.of(values));
  }

  HeightField(int width, int height, float cellSize, float[] values, HeightRange range) {
    Limits.checkHeightmap(width, height);
    if (values.length != width * height || !(cellSize > 0)) {
      throw new IllegalArgumentException("values must be width x height, and cellSize positive");
    }
    this.width = width;
    this.height = height;
    this.cellSize = cellSize;
    this.values = values;
    float halfWidth = (width - 1) * cellSize / 2;
    float halfDepth = (height - 1) * cellSize / 2;
    area = new Area(-halfWidth, -halfDepth, halfWidth, halfDepth);
    min = range.min();
    max = range.max();
    surface = null;
    fine = null;
  }

  private HeightField(HeightField grid, ExactSurface surface, @Nullable FineGround fine) {
    this.fine = fine;
    width = grid.width;
    height = grid.height;
    cellSize = grid.cellSize;
    values = grid.values;
    area = grid.area;
    min = grid.min;
    max = grid.max;
    this.surface = surface;
  }

  /**
   * The same points as samples of a surface that is split in another way. {@link #heightAt} then
   * asks that surface, so that plants stand on it.
   */
  public HeightField over(ExactSurface exact) {
    return new HeightField(this, exact, null);
  }

  /**
   * The same points as the coarse land of a finer ground, whose heights and slopes it then gives.
   */
  HeightField under(FineGround ground) {
    return new HeightField(this, ground::heightAt, ground);
  }

  @Nullable FineGround fine() {
    return fine;
  }

  /** Points in a row. */
  @Override
  public int width() {
    return width;
  }

  /** Points in a column. */
  @Override
  public int height() {
    return height;
  }

  /** Metres between neighbouring points. */
  @Override
  public float cellSize() {
    return cellSize;
  }

  @Override
  public Area area() {
    return area;
  }

  public float min() {
    return min;
  }

  public float max() {
    return max;
  }

  /** The height of a point; past the edge, that of the nearest point. */
  @Override
  public float at(int column, int row) {
    return values[clamp(row, height - 1) * width + clamp(column, width - 1)];
  }

  /** The height of the point numbered {@code row * width + column}. */
  public float at(int point) {
    return values[point];
  }

  @Override
  public float x(int column) {
    return area.west() + column * cellSize;
  }

  @Override
  public float z(int row) {
    return area.north() + row * cellSize;
  }

  /** The western column of the cell that holds {@code x}, or of the nearest cell. */
  @Override
  public int column(double x) {
    return clamp((int) ((x - area.west()) / cellSize), width - 2);
  }

  /** The northern row of the cell that holds {@code z}, or of the nearest cell. */
  @Override
  public int row(double z) {
    return clamp((int) ((z - area.north()) / cellSize), height - 2);
  }

  /** The number of the point nearest to a spot. */
  public int nearestPoint(double x, double z) {
    return clamp((int) Math.round((z - area.north()) / cellSize), height - 1) * width
        + clamp((int) Math.round((x - area.west()) / cellSize), width - 1);
  }

  /** The height of the triangle under a spot; past the edge, that of the nearest spot. */
  @Override
  public float heightAt(double x, double z) {
    return surface == null ? onGrid(x, z) : surface.heightAt(x, z);
  }

  /** The same on the triangles between its own points. */
  float onGrid(double x, double z) {
    int column = column(x);
    int row = row(z);
    float east = share(x - x(column));
    float south = share(z - z(row));
    int point = row * width + column;
    float northEast = values[point + 1];
    float southWest = values[point + width];
    if (east + south <= 1) {
      float corner = values[point];
      return corner + east * (northEast - corner) + south * (southWest - corner);
    }
    float corner = values[point + width + 1];
    return corner + (1 - east) * (southWest - corner) + (1 - south) * (northEast - corner);
  }

  /** The steepness of the triangle under a spot, as rise over run. */
  @Override
  public double slopeAt(double x, double z) {
    if (fine != null) {
      return fine.slopeAt(x, z);
    }
    int column = column(x);
    int row = row(z);
    return slope(column, row, share(x - x(column)) + share(z - z(row)) > 1);
  }

  /** The steepness of one of the two triangles of a cell, as rise over run. */
  double slope(int column, int row, boolean southEast) {
    float corner = southEast ? at(column + 1, row + 1) : at(column, row);
    double a = at(column + 1, row) - corner;
    double b = at(column, row + 1) - corner;
    return Math.sqrt(a * a + b * b) / cellSize;
  }

  /** The mean steepness of the whole field, as rise over run. */
  public double meanSlope() {
    double sum = 0;
    for (int row = 0; row < height - 1; row++) {
      for (int column = 0; column < width - 1; column++) {
        sum += slope(column, row, false) + slope(column, row, true);
      }
    }
    return sum / (2.0 * (width - 1) * (height - 1));
  }

  /** A copy of the heights, row by row from the north. */
  public float[] toArray() {
    return values.clone();
  }

  /** The same field with every height below {@code floor} raised to it. */
  public HeightField raisedTo(float floor) {
    float[] raised = toArray();
    for (int i = 0; i < raised.length; i++) {
      raised[i] = Math.max(floor, raised[i]);
    }
    return new HeightField(width, height, cellSize, raised);
  }

  /** The same field after one pass of a 3 x 3 binomial blur. */
  public HeightField smoothed() {
    float[] along = new float[values.length];
    for (int first = 0; first < values.length; first += width) {
      int last = first + width - 1;
      for (int point = first; point <= last; point++) {
        along[point] =
            values[Math.max(first, point - 1)]
                + 2 * values[point]
                + values[Math.min(last, point + 1)];
      }
    }
    float[] smooth = new float[values.length];
    for (int point = 0; point < values.length; point++) {
      int above = point < width ? point : point - width;
      int below = point + width < values.length ? point + width : point;
      smooth[point] = (along[above] + 2 * along[point] + along[below]) / 16;
    }
    return new HeightField(width, height, cellSize, smooth);
  }

  /** The same land with at most so many points a side; this field itself if it has no more. */
  HeightField resampled(int side) {
    if (Math.max(width, height) <= side) {
      return this;
    }
    float cell = Math.max(area.width(), area.depth()) / (side - 1);
    int columns = Math.max(2, Math.round(area.width() / cell) + 1);
    int rows = Math.max(2, Math.round(area.depth() / cell) + 1);
    float[] coarse = new float[columns * rows];
    ExactSurface sampled = fine == null ? this::heightAt : this::onGrid;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        coarse[row * columns + column] =
            sampled.heightAt(
                (column - (columns - 1) / 2.0) * cell, (row - (rows - 1) / 2.0) * cell);
      }
    }
    return new HeightField(columns, rows, cell, coarse);
  }

  /** Metres as a share of a cell, from 0 to 1. */
  float share(double metres) {
    float share = (float) (metres / cellSize);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  private static int clamp(int value, int last) {
    return Math.max(0, Math.min(last, value));
  }
}
