package dev.understory.io.heightmap;

import com.google.common.primitives.Ints;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import dev.understory.core.Limits;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.RasterReader;
import dev.understory.io.tiff.TiffBlocks;
import dev.understory.io.tiff.TiffTags;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** TIFF and GeoTIFF. Of a file with overviews, the full resolution is read. */
final class TiffHeightmap {
  private static final int UNSIGNED = 1;
  private static final int WHITE_IS_ZERO = 0;
  private static final int BLACK_IS_ZERO = 1;
  private static final int PALETTE = 3;
  private static final int YCBCR = 6;

  private final Path file;
  private final TiffTags tags;
  private final int index;
  private final int shows;
  private final MapMetadata metadata;
  private final boolean placed;

  private TiffHeightmap(Path file, List<TiffTags> images) throws IOException {
    this.file = file;
    index =
        IntStream.range(0, images.size())
            .filter(i -> !images.get(i).isOverview() && !images.get(i).isMask())
            .findFirst()
            .orElseThrow(() -> new IOException("no image was found"));
    tags = images.get(index);
    if (tags.width() == 0 || tags.height() == 0) {
      throw new IOException("its size is missing");
    }
    Limits.checkHeightmapFile(tags.width(), tags.height());
    shows = tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO);
    metadata = GeoTiffMetadata.of(tags);
    placed = metadata.transform() != null;
  }

  /** Empty if it is compressed in a way that only GDAL can undo. */
  static Optional<HeightSource> open(Path file, Hints hints, Consumer<String> guesses)
      throws IOException {
    List<TiffTags> images = TiffTags.of(file);
    TiffHeightmap map = new TiffHeightmap(file, images);
    if (!map.suitsBlocks() && !map.tags.suitsImageIo()) {
      map.tags.checkBlocks(Files.size(file));
      return Optional.empty();
    }
    HeightSource source = map.source(hints, guesses);
    for (TiffTags image : images) {
      if (image.isMask() && !image.isOverview()) {
        return Optional.of(source.masked(mask(file, image, source)));
      }
    }
    return Optional.of(source);
  }

  /** An image that is a mask for a map. */
  static RasterReader mask(Path file, TiffTags image, HeightSource map) throws IOException {
    if (image.width() != map.width()
        || image.height() != map.height()
        || !TiffBlocks.canRead(image)) {
      throw new IOException("the mask does not fit the map");
    }
    return new TiffBlocks(file, image).bands(0, 0);
  }

  /** Whether its samples must be turned into colours. */
  private boolean needsColourModel() {
    return shows == PALETTE || shows == YCBCR || (shows == WHITE_IS_ZERO && isShades() && !placed);
  }

  private boolean suitsBlocks() {
    return TiffBlocks.canRead(tags) && !needsColourModel();
  }

  private boolean isShades() {
    return tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED) == UNSIGNED
        && tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1) <= 16;
  }

  private HeightSource source(Hints hints, Consumer<String> guesses) throws IOException {
    int alpha = tags.alphaBand();
    int bands = tags.bands() - (alpha < 0 ? 0 : 1);
    if (needsColourModel()) {
      tags.checkWhole(Files.size(file));
      // The mark of a palette's gaps is a place in it, and no shade.
      MapMetadata told = shows == PALETTE ? metadata.withNoData(Double.NaN) : metadata;
      return PictureHeightmap.of(file, "TIFF", 0).source(told, hints, guesses);
    }
    int white = (1 << tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1)) - 1;
    if (isShades() && bands >= 3) {
      PictureHeightmap colours =
          new PictureHeightmap(
              "TIFF", tags.width(), tags.height(), bands(alpha, 0, 1, 2), white, true, 0);
      if (shows != BLACK_IS_ZERO
          || hints.encoding() != PixelEncoding.AUTO
          || colours.likelyEncoding().isPresent()) {
        return colours.source(metadata, hints, guesses);
      }
    }
    if (bands > 1) {
      guesses.accept(
          "has "
              + bands
              + " bands: the first is taken for its heights. To use another, take it out with"
              + " gdal_translate -b 2 IN.tif OUT.tif.");
    }
    PictureHeightmap first =
        new PictureHeightmap("TIFF", tags.width(), tags.height(), bands(alpha, 0), white, false, 0);
    if (isShades() && !placed) {
      return first.source(metadata, hints, guesses);
    }
    return new HeightSource(
        placed ? "GeoTIFF" : "TIFF",
        tags.width(),
        tags.height(),
        first.values(PixelEncoding.GREY),
        placed ? Numbers.MEASURED : Numbers.UNLABELLED,
        metadata,
        hints);
  }

  /** These bands, and after them any alpha. */
  private RasterReader bands(int alpha, int... colours) throws IOException {
    int[] bands = alpha < 0 ? colours : Ints.concat(colours, new int[] {alpha});
    if (suitsBlocks()) {
      // What a sparse file leaves out is its no-data value, or else 0.
      return new TiffBlocks(file, tags)
          .bands(GeoTiffMetadata.hasNoDataValue(tags) ? Float.NaN : 0, bands);
    }
    tags.checkWhole(Files.size(file));
    return (window, sink) -> readThroughImageIo(window, bands, sink);
  }

  private void readThroughImageIo(Rectangle window, int[] bands, RasterReader.RowSink sink)
      throws IOException {
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in);
      ImageReadParam part = reader.getDefaultReadParam();
      int rows = PictureHeightmap.stripRows(tags.width(), tags.height());
      float[][] values = new float[bands.length][tags.width()];
      for (int top = window.y / rows * rows; top < window.y + window.height; top += rows) {
        part.setSourceRegion(new Rectangle(0, top, tags.width(), rows));
        Raster strip = reader.readRaster(index, part);
        for (int row = 0; row < strip.getHeight(); row++) {
          for (int i = 0; i < bands.length; i++) {
            strip.getSamples(0, row, tags.width(), 1, bands[i], values[i]);
          }
          sink.accept(top + row, 0, tags.width(), values);
        }
      }
    } finally {
      reader.dispose();
    }
  }
}
