package dev.understory.io.tiff;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import dev.understory.core.BadInputException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** The tags of one image in a TIFF file, whatever type of number each is stored in. */
public record TiffTags(Directory directory, ByteOrder order) {
  private static final String REWRITE =
      "rewrite it with gdal_translate -co COMPRESS=DEFLATE IN.tif OUT.tif";

  /** None, LZW, JPEG, deflate, PackBits and deflate's older code. */
  private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 7, 8, 32_773, 32_946);

  /** Above what LZW or deflate can reach. */
  private static final int GREATEST_RATIO = 1400;

  private static final int FLOAT_PREDICTOR = 3;

  /** Those of each image in a file. */
  public static List<TiffTags> of(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
      return IntStream.range(0, images.directoryCount())
          .mapToObj(i -> new TiffTags(images.getDirectory(i), in.getByteOrder()))
          .toList();
    }
  }

  /** The numbers of the first of these tags that is there; none if none is. */
  public double[] numbers(int... tags) {
    for (int tag : tags) {
      Entry entry = directory.getEntryById(tag);
      Object value = entry == null ? null : entry.getValue();
      if (value instanceof Number number) {
        return new double[] {number.doubleValue()};
      }
      if (value != null && value.getClass().isArray()) {
        return IntStream.range(0, Array.getLength(value))
            .mapToDouble(i -> Array.getDouble(value, i))
            .toArray();
      }
    }
    return new double[0];
  }

  public double number(int tag, double fallback) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : numbers[0];
  }

  public int whole(int tag, int fallback) {
    return (int) number(tag, fallback);
  }

  /** Empty if the tag is not there. */
  public String text(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry != null && entry.getValue() instanceof String text ? text.strip() : "";
  }

  public int width() {
    return whole(TIFF.TAG_IMAGE_WIDTH, 0);
  }

  public int height() {
    return whole(TIFF.TAG_IMAGE_HEIGHT, 0);
  }

  public int bands() {
    return whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
  }

  public boolean isOverview() {
    return (whole(TIFF.TAG_SUBFILE_TYPE, 0) & 0b001) != 0;
  }

  public boolean isMask() {
    return (whole(TIFF.TAG_SUBFILE_TYPE, 0) & 0b100) != 0;
  }

  /** The band that is marked as alpha; -1 if none is. Other extra bands may hold anything. */
  public int alphaBand() {
    double[] extra = numbers(TIFF.TAG_EXTRA_SAMPLES);
    return IntStream.range(0, extra.length)
        .filter(i -> (extra[i] == 1 || extra[i] == 2) && bands() - extra.length + i > 0)
        .map(i -> bands() - extra.length + i)
        .findFirst()
        .orElse(-1);
  }

  /** Whether ImageIO's decoder knows how the image is stored. */
  public boolean suitsImageIo() {
    int bits = whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    return (bits <= 16 || bits % 32 == 0)
        && COMPRESSIONS.contains(whole(TIFF.TAG_COMPRESSION, 1))
        && Arrays.stream(numbers(TIFF.TAG_TILE_OFFSETS, TIFF.TAG_STRIP_OFFSETS))
            .allMatch(start -> start != 0);
  }

  /**
   * libtiff 4.5 stores such values with their bytes reversed, and no tag tells who wrote a file.
   */
  void checkPredictor() {
    if (order == ByteOrder.BIG_ENDIAN && whole(TIFF.TAG_PREDICTOR, 1) == FLOAT_PREDICTOR) {
      throw new BadInputException(
          "it is big-endian with the floating-point predictor, on which programs disagree; export"
              + " it again little-endian, or "
              + REWRITE
              + " and check the heights");
    }
  }

  /** Refuses what ImageIO cannot decode, or what is not all there, before it gets any memory. */
  public void checkWhole(long length) throws IOException {
    if (!suitsImageIo()) {
      throw new BadInputException(
          "it is sparse, or compressed in a way that cannot be read here; " + REWRITE);
    }
    checkPredictor();
    double bytes =
        Math.max(width(), number(TIFF.TAG_TILE_WIDTH, 0))
            * Math.max(height(), number(TIFF.TAG_TILE_HEIGTH, 0))
            * bands()
            * number(TIFF.TAG_BITS_PER_SAMPLE, 1)
            / 8;
    checkBlocks(length);
    if (bytes > length * (whole(TIFF.TAG_COMPRESSION, 1) == 1 ? 1 : GREATEST_RATIO)) {
      throw cutShort();
    }
  }

  /** Refuses an image, however it is compressed, that lacks some of its strips or tiles. */
  public void checkBlocks(long length) throws IOException {
    double[] starts = numbers(TIFF.TAG_TILE_OFFSETS, TIFF.TAG_STRIP_OFFSETS);
    double[] counts = numbers(TIFF.TAG_TILE_BYTE_COUNTS, TIFF.TAG_STRIP_BYTE_COUNTS);
    double rows = number(TIFF.TAG_TILE_HEIGTH, number(TIFF.TAG_ROWS_PER_STRIP, height()));
    double blocks =
        Math.ceil(width() / number(TIFF.TAG_TILE_WIDTH, width())) * Math.ceil(height() / rows);
    if (starts.length < Math.max(1, blocks)
        || starts.length != counts.length
        || IntStream.range(0, starts.length).anyMatch(i -> starts[i] + counts[i] > length)) {
      throw cutShort();
    }
  }

  /** The fault of a file that holds fewer points than these tags claim. */
  public IOException cutShort() {
    return new IOException("it ends before its " + width() + " x " + height() + " points do");
  }
}
