package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;

/** Metres on the ground between a map's columns ({@code x}) and between its rows ({@code y}). */
public record Spacing(double x, double y) {
  /** Of the WGS 84 ellipsoid, and of the Web Mercator sphere. */
  private static final double EQUATOR_RADIUS = 6_378_137;

  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  public Spacing {
    if (!(Math.min(x, y) >= 1e-30 && Math.max(x, y) <= 1e30)) {
      throw new BadInputException(
          "its cell size is not a positive length that a map can have; export it again, or correct"
              + " its header");
    }
  }

  /** Steps of longitude and latitude, as they measure at a latitude. */
  static Spacing ofDegrees(double east, double north, double latitude) {
    double sine = StrictMath.sin(Math.toRadians(latitude));
    double flattening = 1 - ECCENTRICITY_SQUARED * sine * sine;
    double across = EQUATOR_RADIUS / Math.sqrt(flattening);
    return new Spacing(
        Math.toRadians(east) * across * StrictMath.cos(Math.toRadians(latitude)),
        Math.toRadians(north) * across * (1 - ECCENTRICITY_SQUARED) / flattening);
  }

  /** Web Mercator's units, which are metres only on the equator, at a northing in those units. */
  static Spacing ofMercator(double east, double north, double northing) {
    double stretch = StrictMath.cosh(northing / EQUATOR_RADIUS);
    return new Spacing(east / stretch, north / stretch);
  }

  /** The pixels of a web map's tile, whose row is counted from the north. */
  static Spacing ofTile(int zoom, int row, int pixels) {
    double tile = 2 * Math.PI * EQUATOR_RADIUS / (1 << zoom);
    return ofMercator(tile / pixels, tile / pixels, Math.PI * EQUATOR_RADIUS - (row + 0.5) * tile);
  }
}
