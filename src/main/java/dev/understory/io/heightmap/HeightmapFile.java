package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.geo.CellSize;
import dev.understory.io.heightmap.StoredHeights.Range;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a heightmap from a file of any kind that holds one, or from a folder or archive of tiles.
 */
public final class HeightmapFile {
  /** The endings of the names of such files, without the dot. */
  public static final List<String> EXTENSIONS =
      Arrays.stream(HeightmapFormat.values()).flatMap(f -> f.extensions.stream()).toList();

  /**
   * What the user says of a file, where the file itself may not.
   *
   * @param width points in a row of a RAW file, or 0 to find that out
   * @param height its rows, or 0
   * @param noData a stored value that marks a gap
   */
  public record Hints(
      RawSample sample, int width, int height, PixelEncoding encoding, double noData) {
    /** Everything is to be found out. */
    public static final Hints NONE =
        new Hints(RawSample.AUTO, 0, 0, PixelEncoding.AUTO, Short.MIN_VALUE);

    Hints with(PixelEncoding found) {
      return new Hints(sample, width, height, found, noData);
    }
  }

  /** The points of a file, or of the part that is used, before any thinning. */
  public record Summary(int width, int height, Range found, double mean, long missing) {}

  /**
   * A file's values.
   *
   * @param format how they are stored, in a few words
   * @param settled hints that give the same again with nothing left to guess
   * @param step the heights are of every so many of the file's columns and rows
   */
  public record Reading(
      StoredHeights heights, String format, Hints settled, int step, Summary summary) {}

  private HeightmapFile() {}

  /** Whether the content of a file shows it to be a heightmap, or a folder holds one. */
  public static boolean isShownBy(Path path) {
    try {
      return Files.isDirectory(path)
          ? !TileFiles.inFolder(path, guess -> {}).isEmpty()
          : HeightmapFormat.shown(path).isPresent();
    } catch (IOException e) {
      return false;
    } catch (BadInputException e) {
      throw e.at(path);
    }
  }

  /**
   * Whether a file is named as one of those that hold nothing but numbers, and so may begin in any
   * way.
   */
  public static boolean isNamedAsHeaderless(Path file) {
    return Stream.of(HeightmapFormat.RAW, HeightmapFormat.SRTM, HeightmapFormat.BIL)
        .anyMatch(format -> format.extensions.contains(Input.extension(file)));
  }

  /** Whether a file is a heightmap by its content or, as some have no mark, by its name. */
  public static boolean claims(Path path) {
    String extension = Input.extension(path);
    return isShownBy(path) || (!extension.equals("txt") && EXTENSIONS.contains(extension));
  }

  /** Reads all of a file, as {@link #read(Path, Hints, Crop, Consumer)} does. */
  public static Reading read(Path path, Hints hints, Consumer<String> notes) {
    return read(path, hints, null, notes);
  }

  /**
   * Reads a file or a folder, and tells {@code notes} of each guess in a sentence. What has more
   * points than a terrain may is thinned.
   *
   * @param crop the part to read; it is ignored if neither it nor the file gives a cell size
   * @throws BadInputException if it is damaged, no heightmap or past the limit
   */
  public static Reading read(Path path, Hints hints, @Nullable Crop crop, Consumer<String> notes) {
    if (!Files.isDirectory(path)) {
      Input.checkReadable(path);
    }
    Set<String> said = new HashSet<>();
    Consumer<String> guesses =
        guess -> {
          if (said.add(guess)) {
            notes.accept(path.getFileName() + " " + guess);
          }
        };
    try (TempFolder temp = new TempFolder()) {
      return read(
          new Mosaic(open(TileFiles.find(path, temp, guesses), hints, temp, guesses)),
          hints,
          crop,
          guesses);
    } catch (BadInputException e) {
      throw e.at(path);
    }
  }

  /** A tile of open sea shows no encoding, so the largest file decides that for all. */
  private static List<Tile> open(
      List<MapFile> maps, Hints hints, TempFolder temp, Consumer<String> guesses) {
    MapFile largest =
        Collections.max(maps, Comparator.comparingLong(map -> map.file().toFile().length()));
    Tile decider = Tile.open(largest, hints, temp, guesses);
    Hints shared = hints.with(decider.source().settled().encoding());
    return maps.stream()
        .map(map -> map.equals(largest) ? decider : Tile.open(map, shared, temp, guesses))
        .toList();
  }

  private static Reading read(
      Mosaic mosaic, Hints hints, @Nullable Crop crop, Consumer<String> guesses) {
    HeightSource first = mosaic.parts.get(0).tile().source();
    int tiles = mosaic.parts.size();
    if (tiles > 1) {
      guesses.accept(
          Words.format(
              "holds %d tiles, which are joined into %d x %d points.",
              tiles, mosaic.width, mosaic.height));
    }
    Optional<CellSize> cell = mosaic.cellSize(guesses);
    Rectangle window =
        crop == null
            ? new Rectangle(mosaic.width, mosaic.height)
            : crop.window(mosaic.width, mosaic.height, cell, guesses);
    int step = thinning(window);
    MosaicReader reader = new MosaicReader(window, step, (float) hints.noData(), guesses);
    float[] values = reader.read(mosaic);
    StoredHeights heights =
        StoredHeights.of(
            reader.columns, values, reader.remaining(), reader.meaning(mosaic), cell.orElse(null));
    Limits.checkHeightmap(heights.width(), heights.height());
    if (step > 1) {
      guesses.accept(
          Words.format(
              "has %d x %d points, more than a terrain holds: it is thinned to one in %d each way,"
                  + " %d x %d. Set terrain.crop to use a part in full detail.",
              window.width, window.height, step, heights.width(), heights.height()));
    }
    Hints settled = first.settled();
    return new Reading(
        heights,
        first.format() + (tiles > 1 ? ", " + tiles + " tiles" : ""),
        // Tiles with no header may differ in size, so nothing of their layout is settled.
        (tiles > 1 ? hints : settled)
            .with(
                settled.encoding() == PixelEncoding.AUTO ? PixelEncoding.GREY : settled.encoding()),
        step,
        step > 1
            ? reader.summary()
            : new Summary(
                window.width, window.height, heights.found(), heights.mean(), heights.missing()));
  }

  /** The least step from point to point that brings a window within a terrain's limit. */
  private static int thinning(Rectangle window) {
    int step = 1;
    while (((window.width - 1L) / step + 1) * ((window.height - 1L) / step + 1)
        > (long) Limits.HEIGHTMAP_SIDE * Limits.HEIGHTMAP_SIDE) {
      step++;
    }
    return step;
  }
}
