package dev.understory.io.raster;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One band of numbers that lie uncompressed in a file, at even steps.
 *
 * @param first the byte at which the first number begins
 * @param pointStep the bytes from one point of a row to the next
 * @param rowStep the bytes from one row to the next
 */
public record BinaryRaster(
    Path file, SampleType type, ByteOrder order, long first, int pointStep, long rowStep)
    implements RasterReader {

  /** Rows with nothing between their numbers, or between them. */
  public static BinaryRaster packed(
      Path file, SampleType type, ByteOrder order, long first, int width) {
    return new BinaryRaster(file, type, order, first, type.bytes, (long) width * type.bytes);
  }

  /** Fails unless the file holds so many points. */
  public BinaryRaster checkHolds(int width, int height) throws IOException {
    double end = first + (height - 1.0) * rowStep + (width - 1.0) * pointStep + type.bytes;
    if (first < 0 || pointStep < type.bytes || rowStep < (long) width * type.bytes) {
      throw new IOException("its header makes the points overlap");
    }
    if (end > Files.size(file)) {
      throw new IOException("it ends before its " + width + " x " + height + " points do");
    }
    return this;
  }

  @Override
  public void read(Rectangle window, RowSink sink) throws IOException {
    FileBytes bytes = new FileBytes(file);
    float[][] bands = {new float[window.width]};
    for (int row = window.y; row < window.y + window.height; row++) {
      long start = first + row * rowStep + (long) window.x * pointStep;
      for (int i = 0; i < window.width; i++) {
        bands[0][i] = bytes.number(type, order, start + (long) i * pointStep);
      }
      sink.accept(row, window.x, window.width, bands);
    }
  }
}
