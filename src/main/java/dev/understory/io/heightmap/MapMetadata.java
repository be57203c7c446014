package dev.understory.io.heightmap;

import dev.understory.core.Words;
import dev.understory.io.geo.CellSize;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.geo.LengthUnits;
import dev.understory.io.geo.MapProjection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a file, or one beside it, says of its place and its numbers. NaN and an empty text stand for
 * what it does not say. A height is {@code offset + scale * number}, in {@code unit}.
 *
 * @param pointUnit the factor that each point of a GeoTIFF is multiplied by as it is read
 */
record MapMetadata(
    @Nullable GeoTransform transform,
    CoordinateSystem system,
    double noData,
    double scale,
    double offset,
    String unit,
    double pointUnit) {
  /** Keys under which GDAL's free metadata gives the unit of the heights. */
  static final String HEIGHT_UNIT_KEY = "(?i:(?:vertical|z|elevation|height)_?units?)";

  /** Keys that do so only where they belong to a band. */
  static final String BAND_UNIT_KEY = "(?i:units?)";

  static final MapMetadata NONE = placed(null, CoordinateSystem.UNKNOWN);

  MapMetadata(
      @Nullable GeoTransform transform,
      CoordinateSystem system,
      double noData,
      double scale,
      double offset,
      String unit) {
    this(transform, system, noData, scale, offset, unit, Double.NaN);
  }

  static MapMetadata placed(@Nullable GeoTransform transform, CoordinateSystem system) {
    return new MapMetadata(transform, system, Double.NaN, Double.NaN, Double.NaN, "");
  }

  MapMetadata withNoData(double mark) {
    return new MapMetadata(transform, system, mark, scale, offset, unit, pointUnit);
  }

  /** This, with nothing to be done to each point. */
  MapMetadata withPointsAsStored() {
    return new MapMetadata(transform, system, noData, scale, offset, unit);
  }

  /** This, with whatever it does not say taken from another. */
  MapMetadata or(MapMetadata other) {
    return new MapMetadata(
        transform == null ? other.transform : transform,
        system.or(other.system),
        Double.isNaN(noData) ? other.noData : noData,
        Double.isNaN(scale) ? other.scale : scale,
        Double.isNaN(offset) ? other.offset : offset,
        unit.isEmpty() ? other.unit : unit,
        Double.isNaN(pointUnit) ? other.pointUnit : pointUnit);
  }

  /** Whether the numbers must be scaled or shifted to give heights. */
  boolean rescales() {
    return Math.abs(scale - 1) > 0 || Math.abs(offset) > 0;
  }

  /** From its numbers to metres. */
  Rescaling toMetres(Consumer<String> guesses) {
    return times(heightUnit(guesses));
  }

  /**
   * The part of {@link #toMetres} that is done to each point; the rest is done to their range. A
   * saved level stretches the points between its own heights, and its world depends on how they
   * were rounded, so this part must stay as it is.
   */
  Rescaling ofEachPoint() {
    return Double.isNaN(pointUnit) ? Rescaling.NONE : times(pointUnit);
  }

  private Rescaling times(double factor) {
    return new Rescaling(
        factor * (Double.isNaN(scale) ? 1 : scale), factor * (Double.isNaN(offset) ? 0 : offset));
  }

  /** The metres in a unit of height. */
  private double heightUnit(Consumer<String> guesses) {
    String remedy = ". Set terrain.min_height and terrain.max_height if that is wrong.";
    double named = LengthUnits.named(unit);
    if (!Double.isNaN(named)) {
      return Math.copySign(named, system.heightUnit() < 0 ? -1 : 1);
    }
    if (Math.abs(system.heightUnit()) > 0) {
      return system.heightUnit();
    }
    if (!unit.isEmpty()) {
      guesses.accept(
          "gives its heights in '"
              + Words.shortened(unit, 24)
              + "', which is no known unit: taken as metres"
              + remedy);
      return 1;
    }
    MapProjection projection = system.projection();
    if (projection == null) {
      // The guess at the size of its cells speaks of the heights too.
      return 1;
    }
    boolean feet = LengthUnits.isFoot(projection.unit());
    guesses.accept(
        (feet
                ? "is laid out in feet, so its heights are taken as feet too"
                : "does not name the unit of its heights: taken as metres")
            + remedy);
    return feet ? projection.unit() : 1;
  }

  /**
   * The true size of the cells of a grid of so many rows that lies so.
   *
   * @param finestMetres a finer cell than this, at a place on the globe, is taken to be in degrees
   */
  CellSize cellSize(GeoTransform grid, int rows, double finestMetres, Consumer<String> guesses) {
    double x = grid.stepX();
    double middle = grid.middle(rows);
    MapProjection projection = system.projection();
    if (projection instanceof MapProjection.Distorting) {
      guesses.accept(
          "is in a projection for maps of the world, whose distortion stays in. For its true shape,"
              + " bring it to UTM with gdalwarp -t_srs.");
    }
    if (projection != null) {
      return projection.cell(x, -grid.stepY(), middle);
    }
    boolean degrees = x < finestMetres && Math.abs(grid.x()) <= 360 && Math.abs(middle) < 90;
    CellSize cell =
        (degrees ? MapProjection.DEGREES : MapProjection.METRES).cell(x, -grid.stepY(), middle);
    guesses.accept(
        Words.format(
            "%s: the cell size %s is taken as %s. Set terrain.cell_size and %s if that is wrong.",
            system.name().isEmpty()
                ? "does not name its unit"
                : "has a coordinate system whose unit is not known ("
                    + Words.shortened(system.name().strip(), 40)
                    + ")",
            Words.exact(x),
            degrees
                ? Words.format("degrees, at latitude %.2f, and the heights as metres", middle)
                : "metres",
            degrees ? "terrain.cell_aspect" : "the heights"));
    return cell;
  }
}
