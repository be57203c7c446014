package dev.understory.io.geo;

import dev.understory.core.BadInputException;

/** Metres on the ground between a map's columns ({@code x}) and between its rows ({@code y}). */
public record CellSize(double x, double y) {
  /** Of the WGS 84 ellipsoid, and of the Web Mercator sphere. */
  public static final double EQUATOR_RADIUS = 6_378_137;

  static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  public CellSize {
    if (!(Math.min(x, y) >= 1e-30 && Math.max(x, y) <= 1e30)) {
      throw new BadInputException(
          "its cell size is not a positive length that a map can have; export it again, or correct"
              + " its header");
    }
  }

  /** Steps of longitude and latitude, as they measure at a latitude. */
  public static CellSize ofDegrees(double east, double north, double latitude) {
    double sine = StrictMath.sin(Math.toRadians(latitude));
    double flattening = 1 - ECCENTRICITY_SQUARED * sine * sine;
    double across = EQUATOR_RADIUS / Math.sqrt(flattening);
    return new CellSize(
        Math.toRadians(east) * across * StrictMath.cos(Math.toRadians(latitude)),
        Math.toRadians(north) * across * (1 - ECCENTRICITY_SQUARED) / flattening);
  }
}
