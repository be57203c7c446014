package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Input;
import dev.understory.io.PngHeightmap;
import dev.understory.io.RawHeightmap;
import dev.understory.io.StoredHeights;
import dev.understory.terrain.Extent;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.TerrainGenerator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Takes the heights from a file, at their true scale or else at a believable one. */
public final class HeightmapTerrain implements TerrainGenerator {
  public static final Param.File FILE =
      new Param.File("file", "A grey PNG or a RAW file, of 8 or 16 bits");
  public static final Param.Auto CELL_SIZE =
      new Param.Auto(
          "cell_size",
          "m",
          Extent.CELL_SIZE.min(),
          Extent.CELL_SIZE.max(),
          Extent.CELL_SIZE.help());
  public static final Param.Auto MIN_HEIGHT =
      new Param.Auto("min_height", "m", -15_000, 15_000, "What the lowest storable value means");
  public static final Param.Auto MAX_HEIGHT =
      new Param.Auto(
          "max_height", "m", -15_000, 1_000_000, "What the highest storable value means");
  public static final Param.Whole SMOOTHING =
      Param.whole("smoothing", "passes", 0, 16, 0, "Blurs away the terraces of an 8-bit map");
  public static final Param.Whole WIDTH =
      Param.whole(
          "width", "points", 0, 1 << 26, 0, "Points in a row of a RAW file; 0 finds it out");
  public static final Param.Whole HEIGHT =
      Param.whole("height", "points", 0, 1 << 26, 0, "Rows of a RAW file; 0 finds it out");
  public static final Param.Choice<RawHeightmap.Sample> SAMPLE =
      Param.choice("sample", RawHeightmap.Sample.AUTO, "Bits and byte order of a RAW file");

  static final List<String> EXTENSIONS = List.of("png", "raw", "r16", "r8");

  private static final double USUAL_SIDE_METRES = 2000;
  private static final List<Double> ROUND_CELLS = List.of(1.0, 2.0, 3.0, 5.0, 10.0, 20.0);
  private static final double LEAST_RELIEF_METRES = 150;
  private static final double USUAL_MEAN_SLOPE = 0.35;
  private static final double GREATEST_RELIEF_OVER_SIDE = 0.3;

  /** A field, and the settings that give it again with nothing left to guess. */
  record Survey(HeightField field, Settings settled) {}

  private record Stored(StoredHeights heights, Settings settled) {}

  @Override
  public String name() {
    return "heightmap";
  }

  @Override
  public String help() {
    return "Heights from a file";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(FILE, CELL_SIZE, MIN_HEIGHT, MAX_HEIGHT, SMOOTHING, WIDTH, HEIGHT, SAMPLE);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    return Run.finished(survey(settings, work).field());
  }

  /** Reads the file, and tells {@code work} of each guess. */
  static Survey survey(Settings given, Work work) {
    if (given.get(FILE).isEmpty()) {
      throw new BadInputException("the heightmap generator needs a file; set terrain.file");
    }
    work.report("Reading the heightmap", 0);
    Path file = Input.path(given.get(FILE));
    Stored stored = read(file, given, work);
    Settings settled = withScale(stored.heights(), stored.settled(), file, work);
    double low = settled.get(MIN_HEIGHT).orElseThrow();
    double high = settled.get(MAX_HEIGHT).orElseThrow();
    if (low > high) {
      throw new BadInputException(
          Words.format(
              "terrain.min_height = %s is above terrain.max_height = %s; swap them",
              Words.exact(low), Words.exact(high)));
    }
    HeightField field =
        stored.heights().scaled((float) settled.get(CELL_SIZE).orElseThrow(), low, high);
    for (int pass = 0; pass < settled.get(SMOOTHING); pass++) {
      work.checkCancelled();
      field = field.smoothed();
    }
    if (settled.get(Landscape.WATER_LEVEL).isEmpty()) {
      settled = settled.with(Landscape.WATER_LEVEL, OptionalDouble.of(Landscape.levelBelow(field)));
    }
    return new Survey(field, settled);
  }

  private static Stored read(Path file, Settings given, Work work) {
    String extension = Input.extension(file);
    if (extension.equals("png")) {
      return new Stored(PngHeightmap.read(file), given);
    }
    if (!EXTENSIONS.contains(extension)) {
      throw new BadInputException(
          file
              + ": not a kind of heightmap that can be read; give a ."
              + String.join(", .", EXTENSIONS)
              + " file");
    }
    RawHeightmap.Reading raw =
        RawHeightmap.read(file, given.get(SAMPLE), given.get(WIDTH), given.get(HEIGHT));
    StoredHeights heights = raw.heights();
    if (given.get(SAMPLE) == RawHeightmap.Sample.AUTO
        || given.get(WIDTH) + given.get(HEIGHT) == 0) {
      work.note(
          Words.format(
              "%s has no header: read as %d x %d points of %s. Set terrain.width and terrain.sample"
                  + " if that is wrong.",
              file.getFileName(), heights.width(), heights.height(), raw.sample().description()));
    }
    return new Stored(
        heights,
        given
            .with(SAMPLE, raw.sample())
            .with(WIDTH, heights.width())
            .with(HEIGHT, heights.height()));
  }

  private static Settings withScale(StoredHeights heights, Settings given, Path file, Work work) {
    double cell = given.get(CELL_SIZE).orElseGet(() -> believableCell(heights));
    OptionalDouble givenHigh = given.get(MAX_HEIGHT);
    double low = given.get(MIN_HEIGHT).orElse(givenHigh.orElse(1) > 0 ? 0 : MIN_HEIGHT.min());
    double high =
        givenHigh.orElseGet(
            () ->
                Math.min(
                    MAX_HEIGHT.max(), low + believableSpan(heights.scaled((float) cell, 0, 1))));
    Settings settled =
        given
            .with(CELL_SIZE, OptionalDouble.of(cell))
            .with(MIN_HEIGHT, OptionalDouble.of(low))
            .with(MAX_HEIGHT, OptionalDouble.of(high));
    List<String> guesses =
        Stream.of(CELL_SIZE, MIN_HEIGHT, MAX_HEIGHT)
            .filter(param -> given.get(param).isEmpty())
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

  /** The first round cell size that makes the map 2 km across, and its hills taller than trees. */
  private static double believableCell(StoredHeights heights) {
    HeightField unit = heights.scaled(1, 0, 1);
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
    return new BigDecimal(span).round(new MathContext(2)).doubleValue();
  }
}
