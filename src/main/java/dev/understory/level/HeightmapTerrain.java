package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Input;
import dev.understory.io.heightmap.Crop;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.PixelEncoding;
import dev.understory.io.heightmap.RawSample;
import dev.understory.io.heightmap.StoredHeights;
import dev.understory.io.heightmap.StoredHeights.Range;
import dev.understory.io.kind.FileKind;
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
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Takes the heights from a file, at their true scale or else at a believable one. */
public final class HeightmapTerrain implements TerrainGenerator {
  /** The maps in {@code assets/heightmaps}, which a level names with no extension. */
  static final List<String> SHIPPED = List.of("fjord");

  static final Param.File FILE =
      new Param.File("file", "A heightmap of any kind, packed or not, or a folder of tiles");
  static final Param.Auto CELL_SIZE =
      new Param.Auto("cell_size", "m", 0.01, 10_000, "Distance between the file's columns");
  static final Param.Auto CELL_ASPECT =
      new Param.Auto(
          "cell_aspect", "", 0.01, 100, "Distance between its rows over that between its columns");
  static final Param.Auto MIN_HEIGHT =
      new Param.Auto("min_height", "m", -40_000, 15_000, "What the lowest storable value means");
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
  static final Param.Numbers CROP =
      new Param.Numbers(
          "crop",
          List.of("x", "y", "width", "depth"),
          "m",
          -1e8,
          1e8,
          "none",
          "The part of the file to use, east and north of its south-west corner");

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
        NO_DATA,
        CROP);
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
    HeightmapFile.Reading reading = read(given, file, work);
    if (isCropUnplaced(given, reading)) {
      // The crop is in metres, so the whole map must first be given a scale.
      Settings guessed =
          HeightmapScale.settle(reading.heights().filled(), reading.step(), given, file, work);
      // Measured heights stay as they are, whatever part of them is used.
      boolean measured = reading.heights().metres().isPresent();
      return survey(
          settleLayout(measured ? given.with(CELL_SIZE, guessed.get(CELL_SIZE)) : guessed, reading),
          work);
    }
    noteStretch(given, reading.heights(), work);
    noteGaps(reading.heights(), file, work);
    StoredHeights heights = reading.heights().filled();
    Settings settled =
        settleLayout(HeightmapScale.settle(heights, reading.step(), given, file, work), reading);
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
            heights.field(
                (float) (reading.step() * settled.get(CELL_SIZE).orElseThrow()),
                new Range(low, high)),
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

  private static HeightmapFile.Reading read(Settings given, Path file, Work work) {
    if (SHIPPED.contains(given.get(FILE))) {
      return readShipped(given, work);
    }
    if (!HeightmapFile.claims(file) && FileKind.of(file) != FileKind.UNKNOWN) {
      throw FileKind.of(file).refusal(file, "terrain.file takes a heightmap");
    }
    return HeightmapFile.read(file, hints(given), crop(given), work::note);
  }

  private static Settings settleLayout(Settings settings, HeightmapFile.Reading reading) {
    return settings
        .with(SAMPLE, reading.settled().sample())
        .with(WIDTH, reading.settled().width())
        .with(HEIGHT, reading.settled().height())
        .with(ENCODING, reading.settled().encoding());
  }

  /** The part of the file that these settings ask for; null for all of it. */
  public static @Nullable Crop crop(Settings settings) {
    List<Double> part = settings.get(CROP);
    return part.isEmpty()
        ? null
        : new Crop(
            part.get(0),
            part.get(1),
            part.get(2),
            part.get(3),
            settings.get(CELL_SIZE),
            settings.get(CELL_ASPECT));
  }

  /** Whether a crop was asked for but not made, for want of a cell size to measure it by. */
  public static boolean isCropUnplaced(Settings settings, HeightmapFile.Reading reading) {
    return crop(settings) != null
        && settings.get(CELL_SIZE).isEmpty()
        && reading.heights().cellSize().isEmpty();
  }

  /** A crop that is added to the level of a whole map finds the whole map's heights set there. */
  private static void noteStretch(Settings given, StoredHeights heights, Work work) {
    Range found = heights.found();
    double span =
        given.get(MAX_HEIGHT).orElse(Double.NaN) - given.get(MIN_HEIGHT).orElse(Double.NaN);
    if (crop(given) != null
        && heights.metres().equals(Optional.of(found))
        && Math.abs(span - found.span()) > 0.01) {
      work.note(
          Words.format(
              "The cropped ground lies from %.1f to %.1f m, and is stretched to terrain.min_height"
                  + " and terrain.max_height. Set both to auto for its true heights.",
              found.low(), found.high()));
    }
  }

  /** The readers work on files, so a map from the jar goes through a temporary one. */
  private static HeightmapFile.Reading readShipped(Settings given, Work work) {
    try (InputStream in =
        HeightmapTerrain.class.getResourceAsStream("/heightmaps/" + given.get(FILE) + ".png")) {
      Path copy = Files.createTempFile("understory", ".png");
      try {
        Files.write(copy, Objects.requireNonNull(in).readAllBytes());
        return HeightmapFile.read(copy, hints(given), crop(given), work::note);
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
