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
 */
record MapMetadata(
    @Nullable GeoTransform transform,
    CoordinateSystem system,
    double noData,
    double scale,
    double offset,
    String unit) {
  static final MapMetadata NONE = placed(null, CoordinateSystem.UNKNOWN);

  static MapMetadata placed(@Nullable GeoTransform transform, CoordinateSystem system) {
    return new MapMetadata(transform, system, Double.NaN, Double.NaN, Double.NaN, "");
  }

  MapMetadata withNoData(double mark) {
    return new MapMetadata(transform, system, mark, scale, offset, unit);
  }

  /** This, with whatever it does not say taken from another. */
  MapMetadata or(MapMetadata other) {
    return new MapMetadata(
        transform == null ? other.transform : transform,
        system.or(other.system),
        Double.isNaN(noData) ? other.noData : noData,
        Double.isNaN(scale) ? other.scale : scale,
        Double.isNaN(offset) ? other.offset : offset,
        unit.isEmpty() ? other.unit : unit);
  }

  /** Whether the numbers must be scaled or shifted to give heights. */
  boolean rescales() {
    return Math.abs(scale - 1) > 0 || Math.abs(offset) > 0;
  }

  /** The metres in a unit of height. */
  double heightUnit(Consumer<String> guesses) {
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
    if (projection == null || projection.unit() == 1) {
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
            degrees ? Words.format("degrees, at latitude %.2f", middle) : "metres",
            degrees ? "terrain.cell_aspect" : "the heights"));
    return cell;
  }
}
