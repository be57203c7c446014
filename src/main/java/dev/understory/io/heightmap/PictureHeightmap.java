package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightSource.Shades;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.RasterReader;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Heights from a picture's samples as they are stored, with no gamma applied. A wholly transparent
 * pixel has no data.
 *
 * @param pixels grey, or red, green and blue if it is in {@code colour}; and then any alpha
 * @param tolerance how far a lossy format may tint a grey; 0 for any other
 */
record PictureHeightmap(
    String format,
    int width,
    int height,
    RasterReader pixels,
    int white,
    boolean colour,
    int tolerance) {
  /** How far compression may tint a grey. */
  static final int LOSSY_TINT = 6;

  /** The pixels that are decoded at a time, of a picture that is too large to hold. */
  private static final int STRIP_PIXELS = 40_000_000;

  /** The rows of a picture that are decoded at a time. */
  static int stripRows(int width, int height) {
    boolean fits = (long) width * height <= (long) Limits.HEIGHTMAP_SIDE * Limits.HEIGHTMAP_SIDE;
    return fits ? height : Math.max(1, STRIP_PIXELS / width);
  }

  /** Any picture that ImageIO decodes. */
  static PictureHeightmap of(Path file, String format, int tolerance) throws IOException {
    PictureStrips strips = new PictureStrips(file);
    return new PictureHeightmap(
        format, strips.width, strips.height, strips, strips.white, strips.colour, tolerance);
  }

  /** Greys or encoded colours, as the hints say or else as the pixels show. */
  HeightSource source(MapMetadata metadata, Hints hints, Consumer<String> guesses)
      throws IOException {
    PixelEncoding encoding = hints.encoding();
    if (encoding == PixelEncoding.AUTO) {
      ColourSurvey survey = survey();
      encoding = survey.likelyEncoding().orElseThrow(() -> colourRefusal(survey));
      if (encoding != PixelEncoding.GREY) {
        guesses.accept(
            "has colours that fit the "
                + Words.spell(encoding)
                + " encoding of heights, and is read so. Set terrain.encoding if that is wrong.");
      }
    }
    if (encoding == PixelEncoding.GREY) {
      String depth = 32 - Integer.numberOfLeadingZeros(white) + "-bit grey ";
      return new HeightSource(
          depth + format,
          width,
          height,
          values(encoding),
          new Shades(white, null),
          metadata,
          hints.with(encoding));
    }
    if (tolerance > 0) {
      throw lossyRefusal();
    }
    if (white != 255 || !colour) {
      throw new BadInputException(
          "the "
              + Words.spell(encoding)
              + " encoding needs 8-bit RGB, which this is not; leave the encoding out");
    }
    return new HeightSource(
        format + " in the " + Words.spell(encoding) + " encoding",
        width,
        height,
        values(encoding),
        Numbers.METRES,
        metadata,
        hints.with(encoding));
  }

  /** Empty for a picture whose colours hold no heights. */
  Optional<PixelEncoding> likelyEncoding() throws IOException {
    return survey().likelyEncoding();
  }

  /** Its heights as the first band. Colours that are read as greys count by their brightness. */
  RasterReader values(PixelEncoding encoding) {
    return (window, sink) ->
        pixels.read(
            window,
            (row, column, count, c) -> {
              for (int i = 0; i < count; i++) {
                if (isClear(c, i)) {
                  c[0][i] = Float.NaN;
                } else if (encoding != PixelEncoding.GREY) {
                  c[0][i] =
                      encoding.metres((int) c[0][i] << 16 | (int) c[1][i] << 8 | (int) c[2][i]);
                } else if (colour) {
                  c[0][i] = (float) (0.299 * c[0][i] + 0.587 * c[1][i] + 0.114 * c[2][i]);
                }
              }
              sink.accept(row, column, count, c);
            });
  }

  private static boolean isClear(float[][] bands, int pixel) {
    return Float.isNaN(bands[0][pixel])
        || (bands.length % 2 == 0 && bands[bands.length - 1][pixel] == 0);
  }

  private ColourSurvey survey() throws IOException {
    ColourSurvey survey = new ColourSurvey(white, tolerance);
    if (colour) {
      pixels.read(new Rectangle(width, height), survey);
    }
    return survey;
  }

  private BadInputException lossyRefusal() {
    return new BadInputException(
        "a "
            + format
            + " holds heights only as greys, never in colour. Save it grey, or set"
            + " terrain.encoding (for inspect, --encoding) to grey to use its brightness");
  }

  private BadInputException colourRefusal(ColourSurvey survey) {
    return tolerance > 0
        ? lossyRefusal()
        : new BadInputException(
            Words.format(
                "the pixel at column %d, row %d has a colour, so this is no plain heightmap. Save"
                    + " it as a grey PNG, or set terrain.encoding (for inspect, --encoding) to"
                    + " mapbox, terrarium, or grey to use its brightness",
                survey.colouredColumn, survey.colouredRow));
  }

  /**
   * In an encoded tile red is nearly constant, at a value that tells the encoding, and a lower
   * digit of the height changes far faster than a higher one. In a painting they change alike.
   */
  private static final class ColourSurvey implements RasterReader.RowSink {
    private final int white;
    private final int tolerance;
    private final double[] change = new double[3];
    private float leastRed = Float.MAX_VALUE;
    private float mostRed;
    private int colouredRow = -1;
    private int colouredColumn;

    ColourSurvey(int white, int tolerance) {
      this.white = white;
      this.tolerance = tolerance;
    }

    @Override
    public void accept(int row, int column, int count, float[][] c) {
      for (int i = 0; i < count; i++) {
        if (isClear(c, i)) {
          continue;
        }
        if (colouredRow < 0
            && Math.max(Math.abs(c[0][i] - c[1][i]), Math.abs(c[2][i] - c[1][i])) > tolerance) {
          colouredRow = row;
          colouredColumn = column + i;
        }
        if (i > 0 && !isClear(c, i - 1)) {
          leastRed = Math.min(leastRed, c[0][i]);
          mostRed = Math.max(mostRed, c[0][i]);
          for (int band = 0; band < 3; band++) {
            change[band] += Math.abs(c[band][i] - c[band][i - 1]);
          }
        }
      }
    }

    Optional<PixelEncoding> likelyEncoding() {
      if (colouredRow < 0) {
        return Optional.of(PixelEncoding.GREY);
      }
      if (white != 255 || tolerance > 0) {
        return Optional.empty();
      }
      if (mostRed <= 2 && change[2] > 4 * change[1]) {
        return Optional.of(PixelEncoding.MAPBOX);
      }
      return Optional.of(PixelEncoding.TERRARIUM)
          .filter(e -> leastRed >= 85 && mostRed <= 162 && change[1] > 16 * change[0]);
    }
  }
}
