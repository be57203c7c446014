package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Input;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.PixelEncoding;
import dev.understory.io.heightmap.RawSample;
import dev.understory.io.heightmap.StoredHeights;
import dev.understory.io.heightmap.StoredHeights.Range;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Resampling;
import dev.understory.terrain.TerrainGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** Takes the heights from a file, at their true scale or else at a believable one. */
public final class HeightmapTerrain implements TerrainGenerator {
  /** The maps in {@code assets/heightmaps}, which a level names with no extension. */
  static final List<String> SHIPPED = List.of("fjord");

  static final Param.File FILE =
      new Param.File("file", "A PNG, JPEG, GeoTIFF, ASCII grid, SRTM or RAW file, packed or not");
  static final Param.Auto CELL_SIZE =
      new Param.Auto("cell_size", "m", 0.01, 10_000, "Distance between the file's columns");
  static final Param.Auto CELL_ASPECT =
      new Param.Auto(
          "cell_aspect", "", 0.01, 100, "Distance between its rows over that between its columns");
  static final Param.Auto MIN_HEIGHT =
      new Param.Auto("min_height", "m", -15_000, 15_000, "What the lowest storable value means");
  static final Param.Auto MAX_HEIGHT =
      new Param.Auto(
          "max_height", "m", -15_000, 1_000_000, "What the highest storable value means");
  static final Param.Whole SMOOTHING =
      Param.whole("smoothing", "passes", 0, 16, 0, "Blurs away the terraces of an 8-bit map");
  static final Param.Whole WIDTH =
      Param.whole(
          "width", "points", 0, 1 << 26, 0, "Points in a row of a RAW file; 0 finds it out");
  static final Param.Whole HEIGHT =
      Param.whole("height", "points", 0, 1 << 26, 0, "Rows of a RAW file; 0 finds it out");
  static final Param.Choice<RawSample> SAMPLE =
      Param.choice("sample", RawSample.AUTO, "Bits and byte order of a RAW file");

  public static final Param.Choice<PixelEncoding> ENCODING =
      Param.choice("encoding", PixelEncoding.AUTO, "How a picture's pixels hold heights");
  static final Param.Real NO_DATA =
      Param.real(
          "nodata",
          "",
          -1e9,
          1e9,
          Hints.NONE.noData(),
          "A value that marks gaps, besides the file's own");

  /** A field, and the settings that give it again with nothing left to guess. */
  record Survey(HeightField field, Settings settled) {}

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
    return List.of(
        FILE,
        CELL_SIZE,
        CELL_ASPECT,
        MIN_HEIGHT,
        MAX_HEIGHT,
        SMOOTHING,
        WIDTH,
        HEIGHT,
        SAMPLE,
        ENCODING,
        NO_DATA);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    return Run.finished(survey(settings, work).field());
  }

  /** What these settings say of how the file is stored. */
  public static Hints hints(Settings settings) {
    return new Hints(
        settings.get(SAMPLE),
        settings.get(WIDTH),
        settings.get(HEIGHT),
        settings.get(ENCODING),
        settings.get(NO_DATA));
  }

  /** Reads the file, and tells {@code work} of each guess. */
  static Survey survey(Settings given, Work work) {
    if (given.get(FILE).isEmpty()) {
      throw new BadInputException("the heightmap generator needs a file; set terrain.file");
    }
    work.report("Reading the heightmap", 0);
    Path file = Input.path(given.get(FILE));
    HeightmapFile.Reading reading =
        SHIPPED.contains(given.get(FILE))
            ? readShipped(given, work)
            : HeightmapFile.read(file, hints(given), work::note);
    noteGaps(reading.heights(), file, work);
    StoredHeights heights = reading.heights().filled();
    Settings settled =
        HeightmapScale.settle(heights, given, file, work)
            .with(SAMPLE, reading.settled().sample())
            .with(WIDTH, reading.settled().width())
            .with(HEIGHT, reading.settled().height())
            .with(ENCODING, reading.settled().encoding());
    double low = settled.get(MIN_HEIGHT).orElseThrow();
    double high = settled.get(MAX_HEIGHT).orElseThrow();
    if (low > high) {
      throw new BadInputException(
          Words.format(
              "terrain.min_height = %s is above terrain.max_height = %s; swap them",
              Words.exact(low), Words.exact(high)));
    }
    HeightField field =
        Resampling.squared(
            heights.field((float) settled.get(CELL_SIZE).orElseThrow(), new Range(low, high)),
            settled.get(CELL_ASPECT).orElseThrow());
    for (int pass = 0; pass < settled.get(SMOOTHING); pass++) {
      work.checkCancelled();
      field = field.smoothed();
    }
    if (settled.get(Landscape.WATER_LEVEL).isEmpty()) {
      settled = settled.with(Landscape.WATER_LEVEL, OptionalDouble.of(Landscape.levelBelow(field)));
    }
    return new Survey(field, settled);
  }

  /** The readers work on files, so a map from the jar goes through a temporary one. */
  private static HeightmapFile.Reading readShipped(Settings given, Work work) {
    try (InputStream in =
        HeightmapTerrain.class.getResourceAsStream("/heightmaps/" + given.get(FILE) + ".png")) {
      Path copy = Files.createTempFile("understory", ".png");
      try {
        Files.write(copy, Objects.requireNonNull(in).readAllBytes());
        return HeightmapFile.read(copy, hints(given), work::note);
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot unpack a shipped heightmap (" + e.getMessage() + ")", e);
    }
  }

  private static void noteGaps(StoredHeights heights, Path file, Work work) {
    if (heights.missing() > 0) {
      work.note(
          Words.format(
              "%s has no data at %d points (%.1f %%): they are filled smoothly from their rims.",
              file.getFileName(),
              heights.missing(),
              100.0 * heights.missing() / heights.width() / heights.height()));
    }
  }
}
