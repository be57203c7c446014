package dev.understory.terrain;

import dev.understory.core.Limits;
import dev.understory.core.Work;

/**
 * Lays a new grid over a height field. Heights are cubic between the old points and never outside
 * the two nearest, so that slopes get no creases, shores no ripples, and lakes stay level.
 */
public final class Resampling {
  private Resampling() {}

  /** So many points from corner to corner, said to lie {@code cellSize} metres apart. */
  public static HeightField to(HeightField field, int width, int height, float cellSize) {
    Extent extent = new Extent(width, height, cellSize);
    return centred(field, field.width() - 1, field.height() - 1, extent, Work.unwatched(1));
  }

  /** The same land with at most so many points a side; the field itself if it has no more. */
  public static HeightField thinned(HeightField field, int side) {
    return field.resampled(side);
  }

  /** The middle of a field, at its true scale, on another grid that is no longer or wider. */
  static HeightField middle(HeightField field, Extent extent, Work work) {
    double ratio = (double) extent.cellSize() / field.cellSize();
    double columns = Math.min(field.width() - 1, (extent.width() - 1) * ratio);
    double rows = Math.min(field.height() - 1, (extent.height() - 1) * ratio);
    return centred(field, columns, rows, extent, work);
  }

  /** A grid over so many of the field's cells, around its centre. */
  private static HeightField centred(
      HeightField field, double columns, double rows, Extent extent, Work work) {
    int width = extent.width();
    int height = extent.height();
    double west = (field.width() - 1 - columns) / 2;
    double north = (field.height() - 1 - rows) / 2;
    float[] values = new float[width * height];
    float[] line = new float[field.width() + 3];
    for (int row = 0; row < height; row++) {
      work.checkCancelled();
      double south = north + row * rows / (height - 1);
      int above = (int) south;
      for (int i = 0; i < line.length; i++) {
        line[i] =
            between(
                field.at(i - 1, above - 1),
                field.at(i - 1, above),
                field.at(i - 1, above + 1),
                field.at(i - 1, above + 2),
                south - above);
      }
      for (int column = 0; column < width; column++) {
        double east = west + column * columns / (width - 1);
        int i = (int) east;
        values[row * width + column] =
            between(line[i], line[i + 1], line[i + 2], line[i + 3], east - i);
      }
    }
    return extent.fill(values);
  }

  /**
   * Square cells for a field whose rows lie {@code aspect} times as far apart as its columns. The
   * coarser direction gains points; near the size limit the finer one loses some instead.
   */
  public static HeightField squared(HeightField field, double aspect) {
    double columns = field.width() - 1;
    double rows = (field.height() - 1) * aspect;
    double cell = Math.min(1, aspect);
    if ((columns / cell + 2) * (rows / cell + 2)
        > (double) Limits.HEIGHTMAP_SIDE * Limits.HEIGHTMAP_SIDE) {
      cell = Math.max(1, aspect);
    }
    int width = 1 + (int) Math.max(1, Math.round(columns / cell));
    int height = 1 + (int) Math.max(1, Math.round(rows / cell));
    return width == field.width() && height == field.height()
        ? field
        : to(field, width, height, (float) (field.cellSize() * cell));
  }

  /** Catmull-Rom from {@code b} to {@code c}. */
  private static float between(double a, double b, double c, double d, double t) {
    double cubic =
        b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    return (float) Math.max(Math.min(b, c), Math.min(Math.max(b, c), cubic));
  }
}
