package dev.understory.io;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.HeightmapFile.Hints;
import dev.understory.io.HeightmapFile.Reading;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** TIFF and GeoTIFF. Of a file with overviews, the full resolution is read. */
final class TiffHeightmap {
  private static final String REWRITE =
      "rewrite it with gdal_translate -co COMPRESS=DEFLATE IN.tif OUT.tif";

  /** None, LZW, JPEG, deflate, PackBits and deflate's older code. */
  private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 7, 8, 32_773, 32_946);

  /** Above what LZW or deflate can reach. */
  private static final int GREATEST_RATIO = 1400;

  private static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int WHITE_IS_ZERO = 0;
  private static final int PALETTE = 3;

  private TiffHeightmap() {}

  static Reading read(Path file, Path name, Hints hints, Consumer<String> guesses)
      throws IOException {
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
      int full =
          IntStream.range(0, images.directoryCount())
              .filter(i -> !new TiffTags(images.getDirectory(i)).isOverviewOrMask())
              .findFirst()
              .orElseThrow(() -> new IOException("no image was found"));
      TiffTags tags = new TiffTags(images.getDirectory(full));
      check(tags, in.length());
      in.seek(0);
      reader.setInput(in);
      GeoTags geo = new GeoTags(tags);
      int type = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
      int shows = tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
      boolean colour = tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1) >= 3 || shows == PALETTE;
      boolean shades = type == UNSIGNED && tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1) <= 16;
      if (shades && (colour || !geo.placesIt())) {
        PixelHeights pixels =
            shows == PALETTE || shows == WHITE_IS_ZERO
                ? PixelHeights.of(reader.read(full), 0)
                : new PixelHeights(reader.readRaster(full, null), null, 0);
        return geo.place(pixels.read("TIFF", name, hints, guesses));
      }
      if (colour) {
        throw new BadInputException(
            "it has several bands of numbers; keep the heights with gdal_translate -b 1 IN.tif"
                + " OUT.tif");
      }
      Raster raster = reader.readRaster(full, null);
      float[] values = samples(raster, type, tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1));
      return new Reading(
          geo.heights(raster.getWidth(), values, guesses),
          geo.placesIt() ? "GeoTIFF" : "TIFF",
          hints);
    } finally {
      reader.dispose();
    }
  }

  /** Refuses what is too large or not all there, before its pixels get any memory. */
  private static void check(TiffTags tags, long length) throws IOException {
    long width = (long) tags.number(TIFF.TAG_IMAGE_WIDTH, 0);
    long height = (long) tags.number(TIFF.TAG_IMAGE_HEIGHT, 0);
    double[] starts = tags.numbers(TIFF.TAG_TILE_OFFSETS, TIFF.TAG_STRIP_OFFSETS);
    double[] counts = tags.numbers(TIFF.TAG_TILE_BYTE_COUNTS, TIFF.TAG_STRIP_BYTE_COUNTS);
    if (width * height == 0) {
      throw new IOException("its size is missing");
    }
    Limits.checkHeightmap(width, height);
    int compression = tags.whole(TIFF.TAG_COMPRESSION, 1);
    if (!COMPRESSIONS.contains(compression)) {
      throw new BadInputException(
          "its compression (code "
              + compression
              + ", such as ZSTD or LERC) cannot be read; "
              + REWRITE);
    }
    double bytes =
        Math.max((double) width, tags.number(TIFF.TAG_TILE_WIDTH, 0))
            * height
            * tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1)
            * tags.number(TIFF.TAG_BITS_PER_SAMPLE, 1)
            / 8;
    if (Arrays.stream(starts).anyMatch(start -> start == 0)) {
      throw new BadInputException("it is sparse, with blocks left out; " + REWRITE);
    }
    if (starts.length == 0
        || starts.length != counts.length
        || IntStream.range(0, starts.length).anyMatch(i -> starts[i] + counts[i] > length)
        || bytes > length * (compression == 1 ? 1 : GREATEST_RATIO)) {
      throw new IOException("it ends before its " + width + " x " + height + " points do");
    }
  }

  /** The first band. Java's rasters know no signed bytes and no unsigned 32-bit numbers. */
  private static float[] samples(Raster raster, int type, int bits) {
    int width = raster.getWidth();
    float[] values = raster.getSamples(0, 0, width, raster.getHeight(), 0, (float[]) null);
    for (int i = 0; i < values.length; i++) {
      if (type == SIGNED && bits == 8) {
        values[i] = (byte) values[i];
      } else if (type == UNSIGNED && values[i] < 0) {
        values[i] += 0x1p32f;
      }
      if (raster.getNumBands() == 2 && raster.getSample(i % width, i / width, 1) == 0) {
        values[i] = Float.NaN;
      }
    }
    return values;
  }
}
