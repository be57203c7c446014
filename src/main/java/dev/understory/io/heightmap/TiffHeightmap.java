package dev.understory.io.heightmap;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import dev.understory.core.BadInputException;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.HeightmapFile.Reading;
import dev.understory.io.image.TiffTags;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** TIFF and GeoTIFF. Of a file with overviews, the full resolution is read. */
final class TiffHeightmap {
  private static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int WHITE_IS_ZERO = 0;
  private static final int PALETTE = 3;

  private TiffHeightmap() {}

  static Reading read(Path file, Path name, Hints hints, Consumer<String> guesses)
      throws IOException {
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      List<TiffTags> images = TiffTags.of(file);
      int full =
          IntStream.range(0, images.size())
              .filter(i -> !images.get(i).isOverviewOrMask())
              .findFirst()
              .orElseThrow(() -> new IOException("no image was found"));
      TiffTags tags = images.get(full);
      tags.checkWhole(in.length());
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
