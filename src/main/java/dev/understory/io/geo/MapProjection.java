package dev.understory.io.geo;

import org.locationtech.proj4j.util.ProjectionMath;

/**
 * How a map's coordinates measure on the ground. A {@code unit} is the metres in one of them, and a
 * false northing is in metres.
 */
public sealed interface MapProjection {
  MapProjection METRES = new Flat(1);
  MapProjection DEGREES = new Geographic(1, CellSize.EQUATOR_RADIUS);
  MapProjection WEB_MERCATOR = new Mercator(1, CellSize.EQUATOR_RADIUS, false, 1, 0);

  /** The true size of a cell of {@code x} by {@code y} units, at a northing or a latitude. */
  CellSize cell(double x, double y, double north);

  /** The metres in the unit of length that goes with it. */
  double unit();

  /**
   * A projection that is made for its region, such as UTM, and so stretches it by next to nothing.
   */
  record Flat(double unit) implements MapProjection {
    @Override
    public CellSize cell(double x, double y, double north) {
      return new CellSize(x * unit, y * unit);
    }
  }

  /** One for maps of the world, such as Mollweide's, whose distortion is not taken out. */
  record Distorting(double unit) implements MapProjection {
    @Override
    public CellSize cell(double x, double y, double north) {
      return new Flat(unit).cell(x, y, north);
    }
  }

  /** Longitude and latitude in units of so many degrees, on the Earth or on a round body. */
  record Geographic(double degrees, double radius) implements MapProjection {
    @Override
    public CellSize cell(double x, double y, double north) {
      if (Math.abs(radius / CellSize.EQUATOR_RADIUS - 1) < 0.01) {
        return CellSize.ofDegrees(x * degrees, y * degrees, north * degrees);
      }
      double metres = Math.toRadians(degrees) * radius;
      return new CellSize(x * metres * StrictMath.cos(Math.toRadians(north * degrees)), y * metres);
    }

    @Override
    public double unit() {
      return 1;
    }
  }

  /**
   * Stretches both ways, the more the farther from the equator, where its scale is {@code scale}.
   */
  record Mercator(double unit, double radius, boolean ellipsoid, double scale, double falseNorthing)
      implements MapProjection {
    /** One that is true to scale at a latitude, but for a factor. */
    public static Mercator trueAt(
        double latitude,
        double factor,
        double unit,
        double radius,
        boolean ellipsoid,
        double falseNorthing) {
      return new Mercator(
          unit,
          radius,
          ellipsoid,
          factor / stretch(Math.toRadians(latitude), ellipsoid),
          falseNorthing);
    }

    @Override
    public CellSize cell(double x, double y, double north) {
      double fromEquator = (north * unit - falseNorthing) / scale / radius;
      double stretch =
          ellipsoid
              ? stretch(
                  ProjectionMath.phi2(
                      StrictMath.exp(-fromEquator), Math.sqrt(CellSize.ECCENTRICITY_SQUARED)),
                  true)
              : StrictMath.cosh(fromEquator);
      return new CellSize(x * unit / (scale * stretch), y * unit / (scale * stretch));
    }

    private static double stretch(double latitude, boolean ellipsoid) {
      double sine = ellipsoid ? StrictMath.sin(latitude) : 0;
      return Math.sqrt(1 - CellSize.ECCENTRICITY_SQUARED * sine * sine) / StrictMath.cos(latitude);
    }
  }

  /** Degrees under another name: it stretches from west to east, except at its true latitude. */
  record Equirectangular(double unit, double radius, double trueLatitude, double falseNorthing)
      implements MapProjection {
    @Override
    public CellSize cell(double x, double y, double north) {
      double latitude = (north * unit - falseNorthing) / radius;
      return new CellSize(
          x * unit * StrictMath.cos(latitude) / StrictMath.cos(Math.toRadians(trueLatitude)),
          y * unit);
    }
  }
}
