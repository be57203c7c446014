package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.io.Input;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Reads a heightmap from a file of any kind that holds one. */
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

  /**
   * A file's values.
   *
   * @param format how they are stored, in a few words
   * @param settled hints that give the same again with nothing left to guess
   */
  public record Reading(StoredHeights heights, String format, Hints settled) {}

  private HeightmapFile() {}

  /** Whether a file's name is a heightmap's. A {@code .txt} file must also begin as one. */
  public static boolean claims(Path file) {
    if (!Input.extension(file).equals("txt")) {
      return EXTENSIONS.contains(Input.extension(file));
    }
    try {
      return HeightmapFormat.shown(file).isPresent();
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Reads a file, and tells {@code notes} of each guess in a sentence.
   *
   * @throws BadInputException if it is damaged, mislabelled or past the limit
   */
  public static Reading read(Path file, Hints hints, Consumer<String> notes) {
    Input.checkReadable(file);
    try {
      Reading reading =
          decode(file, file, hints, guess -> notes.accept(file.getFileName() + " " + guess));
      Hints settled = reading.settled();
      return new Reading(
          reading.heights().without((float) hints.noData()),
          reading.format(),
          settled.encoding() == PixelEncoding.AUTO ? settled.with(PixelEncoding.GREY) : settled);
    } catch (BadInputException e) {
      throw e.at(file);
    }
  }

  /** Reads {@code file}, which the user knows by {@code name}. */
  private static Reading decode(Path file, Path name, Hints hints, Consumer<String> guesses) {
    HeightmapFormat format =
        HeightmapFormat.named(name.toString())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "not a kind of heightmap that can be read; give a ."
                            + String.join(", .", EXTENSIONS)
                            + " file"));
    try {
      format.check(file);
      return switch (format) {
        case PNG -> PngHeightmap.read(file, name, hints, guesses);
        case JPEG -> JpegHeightmap.read(file, hints);
        case TIFF -> TiffHeightmap.read(file, name, hints, guesses);
        case ASCII -> new Reading(AsciiGrid.read(file, guesses), "ESRI ASCII grid", hints);
        case SRTM -> new Reading(SrtmTile.read(file, name, guesses), "SRTM tile", hints);
        case RAW -> RawHeightmap.read(file, Input.extension(name), hints, guesses);
        case ZIP, GZIP -> unpack(file, format, hints, guesses);
      };
    } catch (BadInputException | UncheckedIOException e) {
      throw e;
    } catch (FileSystemException e) {
      throw new BadInputException("cannot be read (" + Input.reason(e) + ")", e);
    } catch (IOException | RuntimeException e) {
      throw Input.damaged(
          e,
          "it is damaged or cut short, and cannot be read as " + format.description,
          "save or download it again");
    }
  }

  private static Reading unpack(
      Path file, HeightmapFormat format, Hints hints, Consumer<String> guesses) throws IOException {
    try (Unpacked inner =
        format == HeightmapFormat.ZIP ? Unpacked.zip(file) : Unpacked.gzip(file)) {
      try {
        return decode(inner.file(), file.resolveSibling(inner.name()), hints, guesses);
      } catch (BadInputException e) {
        throw e.at(inner.name());
      }
    }
  }
}
