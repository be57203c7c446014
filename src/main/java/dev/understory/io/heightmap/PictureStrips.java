package dev.understory.io.heightmap;

import dev.understory.core.Limits;
import dev.understory.io.image.ImageFile;
import dev.understory.io.raster.RasterReader;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;

/**
 * The samples of a picture that ImageIO decodes: whole if it is of an ordinary size, and else strip
 * by strip. A palette's colours stand in for its places.
 */
final class PictureStrips implements RasterReader {
  final int width;
  final int height;
  final int white;
  final boolean colour;

  private final Path file;
  private final int rows;

  /** It is needed more than once, but a folder may hold more tiles than the heap does. */
  private final SoftReference<BufferedImage> firstStrip;

  PictureStrips(Path file) throws IOException {
    this.file = file;
    try (ImageFile image = new ImageFile(file)) {
      width = image.width();
      height = image.height();
      Limits.checkHeightmapFile(width, height);
      rows = PictureHeightmap.stripRows(width, height);
      BufferedImage strip = image.rows(0, rows);
      boolean palette = strip.getColorModel() instanceof IndexColorModel;
      white = palette ? 255 : (1 << strip.getSampleModel().getSampleSize(0)) - 1;
      colour = palette || strip.getRaster().getNumBands() >= 3;
      firstStrip = new SoftReference<>(strip);
    }
  }

  @Override
  public void read(Rectangle window, RowSink sink) throws IOException {
    try (ImageFile image = new ImageFile(file)) {
      for (int top = window.y / rows * rows; top < window.y + window.height; top += rows) {
        BufferedImage kept = top == 0 ? firstStrip.get() : null;
        give(
            kept == null ? image.rows(top, Math.min(rows, height - top)) : kept, top, window, sink);
      }
    }
  }

  private static void give(BufferedImage strip, int top, Rectangle window, RowSink sink) {
    Raster raster = strip.getRaster();
    IndexColorModel palette = strip.getColorModel() instanceof IndexColorModel model ? model : null;
    int stored = raster.getNumBands();
    float[][] bands = new float[palette == null ? stored : 4][window.width];
    int[] samples = new int[stored * window.width];
    for (int row = Math.max(top, window.y);
        row < Math.min(top + raster.getHeight(), window.y + window.height);
        row++) {
      raster.getPixels(window.x, row - top, window.width, 1, samples);
      for (int i = 0; i < window.width; i++) {
        if (palette == null) {
          for (int band = 0; band < stored; band++) {
            bands[band][i] = samples[i * stored + band];
          }
        } else {
          int argb = palette.getRGB(samples[i * stored]);
          bands[0][i] = argb >> 16 & 255;
          bands[1][i] = argb >> 8 & 255;
          bands[2][i] = argb & 255;
          bands[3][i] = stored == 2 ? samples[2 * i + 1] : argb >>> 24;
        }
      }
      sink.accept(row, window.x, window.width, bands);
    }
  }
}
