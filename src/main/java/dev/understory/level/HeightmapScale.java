package dev.understory.level;

import static dev.understory.level.HeightmapTerrain.CELL_ASPECT;
import static dev.understory.level.HeightmapTerrain.CELL_SIZE;
import static dev.understory.level.HeightmapTerrain.MAX_HEIGHT;
import static dev.understory.level.HeightmapTerrain.MIN_HEIGHT;

import dev.understory.core.BadInputException;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.geo.CellSize;
import dev.understory.io.heightmap.StoredHeights;
import dev.understory.io.heightmap.StoredHeights.Range;
import dev.understory.terrain.HeightField;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Gives a heightmap its metres: its true scale where that is known, or else a believable one. */
final class HeightmapScale {
  private static final double USUAL_SIDE_METRES = 2000;
  private static final List<Double> ROUND_CELLS = List.of(1.0, 2.0, 3.0, 5.0, 10.0, 20.0);
  private static final double LEAST_RELIEF_METRES = 150;
  private static final double USUAL_MEAN_SLOPE = 0.35;
  private static final double SURVEYED_MEAN_SLOPE = 0.25;
  private static final double SEA_FLOOR = -15_000;
  private static final Range UNIT = new Range(0, 1);
  private static final double GREATEST_RELIEF_OVER_SIDE = 0.3;

  private HeightmapScale() {}

  /**
   * The user's word counts first, then the file's, and the rest is guessed. The heights are of
   * every {@code step}th column and row.
   */
  static Settings settle(StoredHeights heights, int step, Settings given, Path file, Work work) {
    Optional<CellSize> spacing = heights.cellSize();
    double cell =
        given
            .get(CELL_SIZE)
            .orElseGet(
                () ->
                    spacing
                        .map(told -> rounded(told.x(), 7))
                        .orElseGet(() -> believableCell(heights) / step));
    double aspect =
        given
            .get(CELL_ASPECT)
            .orElse(spacing.map(told -> rounded(told.y() / told.x(), 7)).orElse(1.0));
    Range metres = metres(heights, given, cell * step);
    Settings settled;
    try {
      settled =
          given
              .with(CELL_SIZE, OptionalDouble.of(cell))
              .with(CELL_ASPECT, OptionalDouble.of(aspect))
              .with(MIN_HEIGHT, OptionalDouble.of(metres.low()))
              .with(MAX_HEIGHT, OptionalDouble.of(metres.high()));
    } catch (BadInputException e) {
      throw new BadInputException(
          file + ": by this file, terrain." + e.getMessage() + ". Set it yourself", e);
    }
    List<String> guesses =
        Stream.of(CELL_SIZE, MIN_HEIGHT, MAX_HEIGHT)
            .filter(param -> given.get(param).isEmpty())
            .filter(param -> (param.equals(CELL_SIZE) ? spacing : heights.metres()).isEmpty())
            .map(param -> "terrain." + param.name() + " = " + settled.text(param) + " m")
            .toList();
    if (!guesses.isEmpty()) {
      work.note(
          Words.format(
              "%s has no scale of its own: taking %s. Set the true values if you know them.",
              file.getFileName(), String.join(", ", guesses)));
    }
    return settled;
  }

  /** What the ends of the storable range mean. One end alone moves true heights up or down. */
  private static Range metres(StoredHeights heights, Settings given, double cell) {
    OptionalDouble low = given.get(MIN_HEIGHT);
    OptionalDouble high = given.get(MAX_HEIGHT);
    if (heights.metres().isPresent()) {
      Range told = heights.metres().get();
      return new Range(
          low.orElse(high.isPresent() ? high.getAsDouble() - told.span() : told.low()),
          high.orElse(low.isPresent() ? low.getAsDouble() + told.span() : told.high()));
    }
    double bottom = low.orElse(high.orElse(1) > 0 ? 0 : SEA_FLOOR);
    return new Range(
        bottom,
        high.orElseGet(
            () ->
                Math.min(
                    MAX_HEIGHT.max(), bottom + believableSpan(heights.field((float) cell, UNIT)))));
  }

  /** The first round cell size that makes the map 2 km across, and its hills taller than trees. */
  private static double believableCell(StoredHeights heights) {
    if (heights.metres().isPresent()) {
      // True heights leave only the cell to give them the slopes of real ground.
      double cell = heights.field(1, heights.metres().get()).meanSlope() / SURVEYED_MEAN_SLOPE;
      return Math.max(1, Math.min(CELL_SIZE.max(), rounded(cell, 2)));
    }
    HeightField unit = heights.field(1, UNIT);
    double reliefOverCell = believableSpan(unit) * (unit.max() - unit.min());
    return ROUND_CELLS.stream()
        .filter(cell -> cell * Math.max(heights.width(), heights.height()) >= USUAL_SIDE_METRES)
        .filter(cell -> reliefOverCell == 0 || cell * reliefOverCell >= LEAST_RELIEF_METRES)
        .findFirst()
        .orElse(Collections.max(ROUND_CELLS));
  }

  /** The metres that the storable range must span to give the slopes of hill country. */
  private static double believableSpan(HeightField unit) {
    double slope = unit.meanSlope();
    if (slope == 0) {
      return 100;
    }
    double side = Math.max(unit.area().width(), unit.area().depth());
    double span =
        Math.min(
            USUAL_MEAN_SLOPE / slope, GREATEST_RELIEF_OVER_SIDE * side / (unit.max() - unit.min()));
    return rounded(span, 2);
  }

  private static double rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }
}
