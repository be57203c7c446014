package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.HeightmapFile.Reading;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Heights from a picture's samples as they are stored, with no gamma applied. A wholly transparent
 * pixel has no data.
 */
final class PixelHeights {
  private static final Pattern TILE =
      Pattern.compile("(?<!\\d)(1?\\d|2[0-2])[-_/\\\\](\\d{1,7})[-_/\\\\](\\d{1,7})(@2x)?\\.\\w+$");

  private final Raster raster;
  private final @Nullable IndexColorModel palette;
  private final int width;
  private final int white;
  private final int tolerance;

  /** Samples of one pixel may differ by {@code tolerance} and still be grey. */
  PixelHeights(Raster raster, @Nullable IndexColorModel palette, int tolerance) {
    this.raster = raster;
    this.palette = palette;
    this.tolerance = tolerance;
    width = raster.getWidth();
    white = palette != null ? 255 : (1 << raster.getSampleModel().getSampleSize(0)) - 1;
  }

  static PixelHeights of(BufferedImage image, int tolerance) {
    return new PixelHeights(
        image.getRaster(),
        image.getColorModel() instanceof IndexColorModel model ? model : null,
        tolerance);
  }

  /** Reads greys or encoded colours. A tile's cell size may be told by its {@code name}. */
  Reading read(String format, Path name, Hints hints, Consumer<String> guesses) {
    PixelEncoding encoding = hints.encoding();
    if (encoding == PixelEncoding.AUTO) {
      encoding = firstColour() < 0 ? PixelEncoding.GREY : likelyEncoding();
      if (encoding != PixelEncoding.GREY) {
        guesses.accept(
            "has colours that fit the "
                + Words.spell(encoding)
                + " encoding of heights, and is read so. Set terrain.encoding if that is wrong.");
      }
    }
    if (encoding == PixelEncoding.GREY) {
      String depth = Integer.bitCount(white) + "-bit grey ";
      return new Reading(greys(), depth + format, hints.with(encoding));
    }
    if (white != 255 || (palette == null && raster.getNumBands() < 3)) {
      throw new BadInputException(
          "the "
              + Words.spell(encoding)
              + " encoding needs 8-bit RGB, which this is not; leave the encoding out");
    }
    PixelEncoding colours = encoding;
    float[] metres = values((rgba, at) -> colours.metres(rgb(rgba, at)));
    return new Reading(
        StoredHeights.measured(width, metres, tileSpacing(name, guesses)),
        format + " in the " + Words.spell(encoding) + " encoding",
        hints.with(encoding));
  }

  /** The first pixel that is not grey; -1 if there is none. */
  int firstColour() {
    if (palette == null && raster.getNumBands() < 3) {
      return -1;
    }
    for (int row = 0; row < raster.getHeight(); row++) {
      int[] rgba = row(row);
      for (int at = 0; at < rgba.length; at += 4) {
        int off =
            Math.max(Math.abs(rgba[at] - rgba[at + 1]), Math.abs(rgba[at + 2] - rgba[at + 1]));
        if (off > tolerance && rgba[at + 3] != 0) {
          return row * width + at / 4;
        }
      }
    }
    return -1;
  }

  /** Colours count by their brightness. */
  StoredHeights greys() {
    return StoredHeights.shades(
        width,
        values((c, at) -> (float) (0.299 * c[at] + 0.587 * c[at + 1] + 0.114 * c[at + 2])),
        white);
  }

  BadInputException colourRefusal() {
    int pixel = firstColour();
    return new BadInputException(
        Words.format(
            "the pixel at column %d, row %d has a colour, so this is no plain heightmap. Save it"
                + " as a grey PNG, or set terrain.encoding (for inspect, --encoding) to mapbox,"
                + " terrarium, or grey to use its brightness",
            pixel % width, pixel / width));
  }

  /**
   * In an encoded tile red is nearly constant, at a value that tells the encoding, and a lower
   * digit of the height changes far faster than a higher one. In a painting they change alike.
   */
  private PixelEncoding likelyEncoding() {
    long[] change = new long[3];
    int leastRed = white;
    int mostRed = 0;
    for (int row = 0; row < raster.getHeight(); row++) {
      int[] rgba = row(row);
      for (int at = 4; at < rgba.length; at += 4) {
        if (rgba[at + 3] != 0 && rgba[at - 1] != 0) {
          leastRed = Math.min(leastRed, rgba[at]);
          mostRed = Math.max(mostRed, rgba[at]);
          for (int band = 0; band < 3; band++) {
            change[band] += Math.abs(rgba[at + band] - rgba[at + band - 4]);
          }
        }
      }
    }
    if (white == 255 && mostRed <= 2 && change[2] > 4 * change[1]) {
      return PixelEncoding.MAPBOX;
    }
    if (white == 255 && leastRed >= 85 && mostRed <= 162 && change[1] > 16 * change[0]) {
      return PixelEncoding.TERRARIUM;
    }
    throw colourRefusal();
  }

  private @Nullable Spacing tileSpacing(Path name, Consumer<String> guesses) {
    Matcher tile = TILE.matcher(name.toAbsolutePath().toString());
    if (!tile.find()) {
      return null;
    }
    int zoom = Integer.parseInt(tile.group(1));
    int row = Integer.parseInt(tile.group(3));
    if (Math.max(Integer.parseInt(tile.group(2)), row) >= 1 << zoom) {
      return null;
    }
    guesses.accept(
        Words.format(
            "is taken by its path for the web map tile %d/%s/%d, which gives its cell size.",
            zoom, tile.group(2), row));
    return Spacing.ofTile(zoom, row, width);
  }

  private interface Decoder {
    float decode(int[] rgba, int at);
  }

  private float[] values(Decoder decoder) {
    float[] values = new float[width * raster.getHeight()];
    for (int row = 0; row < raster.getHeight(); row++) {
      int[] rgba = row(row);
      for (int column = 0; column < width; column++) {
        values[row * width + column] =
            rgba[4 * column + 3] == 0 ? Float.NaN : decoder.decode(rgba, 4 * column);
      }
    }
    return values;
  }

  private static int rgb(int[] rgba, int at) {
    return rgba[at] << 16 | rgba[at + 1] << 8 | rgba[at + 2];
  }

  /** Red, green, blue and alpha for each pixel of a row. */
  private int[] row(int row) {
    int bands = raster.getNumBands();
    int[] samples = raster.getPixels(0, row, width, 1, (int[]) null);
    int[] rgba = new int[4 * width];
    for (int column = 0; column < width; column++) {
      int first = column * bands;
      if (palette != null) {
        palette.getComponents(samples[first], rgba, 4 * column);
      } else {
        for (int band = 0; band < 3; band++) {
          rgba[4 * column + band] = samples[bands < 3 ? first : first + band];
        }
      }
      if (palette == null || !palette.hasAlpha()) {
        rgba[4 * column + 3] = bands % 2 == 0 ? samples[first + bands - 1] : 1;
      }
    }
    return rgba;
  }
}
