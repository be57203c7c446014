package dev.understory.terrain;

import dev.understory.core.Limits;

/**
 * Lays a new grid over a height field. Heights are cubic between the old points and never outside
 * the two nearest, so that slopes get no creases, shores no ripples, and lakes stay level.
 */
public final class Resampling {
  private Resampling() {}

  /** So many points from corner to corner, said to lie {@code cellSize} metres apart. */
  public static HeightField to(HeightField field, int width, int height, float cellSize) {
    Limits.checkHeightmap(width, height);
    float[] values = new float[width * height];
    float[] line = new float[field.width() + 3];
    for (int row = 0; row < height; row++) {
      double south = (double) row * (field.height() - 1) / (height - 1);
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
        double east = (double) column * (field.width() - 1) / (width - 1);
        int i = (int) east;
        values[row * width + column] =
            between(line[i], line[i + 1], line[i + 2], line[i + 3], east - i);
      }
    }
    return new HeightField(width, height, cellSize, values);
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
