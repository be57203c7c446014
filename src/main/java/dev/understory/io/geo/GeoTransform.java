package dev.understory.io.geo;

import dev.understory.core.BadInputException;

/**
 * Where a grid lies, in the units of its coordinate system.
 *
 * @param x the outer edge of its first column
 * @param y the outer edge of its first row
 * @param stepX the change from column to column, positive if they run from the west
 * @param stepY the change from row to row, negative if they run from the north
 */
public record GeoTransform(double x, double y, double stepX, double stepY) {
  /** From six numbers in GDAL's order. A grid that is turned is refused. */
  public static GeoTransform affine(
      double x, double stepX, double shearX, double y, double shearY, double stepY) {
    if (Math.abs(shearX) + Math.abs(shearY) > 1e-6 * Math.abs(stepX)) {
      throw new BadInputException(
          "its rows do not run from west to east; turn it north up with gdalwarp IN.tif OUT.tif");
    }
    return new GeoTransform(x, y, stepX, stepY);
  }

  /** A web map's tile of so many pixels, in Web Mercator. Its row is counted from the north. */
  public static GeoTransform ofTile(int zoom, int column, int row, int width, int height) {
    double half = Math.PI * CellSize.EQUATOR_RADIUS;
    double tile = 2 * half / (1 << zoom);
    double step = tile / width;
    return new GeoTransform(
        column * tile - half, half - (row + 0.5) * tile + height / 2.0 * step, step, -step);
  }

  /**
   * The same ground, for a grid of this size with its first row north and its first column west.
   */
  public GeoTransform northUp(int width, int height) {
    return new GeoTransform(
        stepX < 0 ? x + width * stepX : x,
        stepY > 0 ? y + height * stepY : y,
        Math.abs(stepX),
        -Math.abs(stepY));
  }

  /** The y coordinate half way down so many rows. */
  public double middle(int rows) {
    return y + rows / 2.0 * stepY;
  }
}
