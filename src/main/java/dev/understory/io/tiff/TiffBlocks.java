package dev.understory.io.tiff;

import com.google.common.io.ByteStreams;
import com.google.common.io.Closer;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import dev.understory.io.raster.RasterReader;
import dev.understory.io.raster.SampleType;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one image in a TIFF file. Only the strips or tiles that a window touches are
 * unpacked, and those a row at a time. ImageIO's decoders know neither ZSTD nor blocks that are
 * left out.
 */
public final class TiffBlocks {
  private static final int NONE = 1;
  private static final int LZW = 5;
  private static final int PACKBITS = 32_773;
  private static final int ZSTD = 50_000;

  /** For each compression that is known, more than it can shrink anything. */
  private static final Map<Integer, Integer> GREATEST_RATIO =
      Map.of(NONE, 1, LZW, 1400, 8, 1100, 32_946, 1100, PACKBITS, 64, ZSTD, 33_000);

  private static final int DIFFERENCES = 2;
  private static final int FLOAT_DIFFERENCES = 3;
  private static final int LONGEST_ROW_BYTES = 1 << 28;

  private final Path file;
  private final ByteOrder order;
  private final int width;
  private final int height;
  private final int blockWidth;
  private final int blockHeight;
  private final int across;
  private final int down;
  private final int bits;
  private final int compression;
  private final int predictor;

  /** Null for whole numbers of an odd length, such as a mask's single bits. */
  private final @Nullable SampleType type;

  /** The samples of a point that lie together: all, or one if each band has its own blocks. */
  private final int interleaved;

  private final int rowBytes;
  private final double[] starts;
  private final double[] counts;

  /** Whether an image is stored in a way that this class knows. */
  public static boolean canRead(TiffTags tags) {
    int bits = tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int format = tags.whole(TIFF.TAG_SAMPLE_FORMAT, 1);
    // Programs disagree on the bytes of 24 bits in a big-endian file.
    boolean plainBits =
        bits > 0
            && bits < 32
            && (bits != 24 || tags.order() == ByteOrder.LITTLE_ENDIAN)
            && format == 1
            && tags.whole(TIFF.TAG_PREDICTOR, 1) == 1;
    return GREATEST_RATIO.containsKey(tags.whole(TIFF.TAG_COMPRESSION, NONE))
        && tags.whole(TIFF.TAG_FILL_ORDER, 1) == 1
        && format <= 4
        && (plainBits || SampleType.of(bits, format == 2, format == 3).isPresent());
  }

  /** Fails for an image that claims more than the file can hold. Its size is within the limit. */
  public TiffBlocks(Path file, TiffTags tags) throws IOException {
    this.file = file;
    order = tags.order();
    width = tags.width();
    height = tags.height();
    boolean tiled = tags.whole(TIFF.TAG_TILE_WIDTH, 0) > 0;
    blockWidth = tiled ? tags.whole(TIFF.TAG_TILE_WIDTH, 0) : width;
    blockHeight =
        Math.min(
            height, tags.whole(tiled ? TIFF.TAG_TILE_HEIGTH : TIFF.TAG_ROWS_PER_STRIP, height));
    bits = tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    compression = tags.whole(TIFF.TAG_COMPRESSION, NONE);
    // The tag means nothing beside these two compressions.
    predictor =
        compression == NONE || compression == PACKBITS ? 1 : tags.whole(TIFF.TAG_PREDICTOR, 1);
    int format = tags.whole(TIFF.TAG_SAMPLE_FORMAT, 1);
    type = SampleType.of(bits, format == 2, format == 3).orElse(null);
    interleaved = tags.whole(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2 ? 1 : tags.bands();
    double bytes = Math.ceil((double) blockWidth * interleaved * bits / 8);
    if (blockHeight < 1 || tags.bands() < 1 || bytes > LONGEST_ROW_BYTES) {
      throw new IOException("its blocks have no possible size");
    }
    rowBytes = (int) bytes;
    across = (width - 1) / blockWidth + 1;
    down = (height - 1) / blockHeight + 1;
    starts = tags.numbers(TIFF.TAG_TILE_OFFSETS, TIFF.TAG_STRIP_OFFSETS);
    counts = tags.numbers(TIFF.TAG_TILE_BYTE_COUNTS, TIFF.TAG_STRIP_BYTE_COUNTS);
    tags.checkPredictor();
    if (!isWhole((long) across * down * (tags.bands() / interleaved), Files.size(file))) {
      throw tags.cutShort();
    }
  }

  private boolean isWhole(long blocks, long length) {
    if (starts.length < blocks || counts.length < blocks) {
      return false;
    }
    int ratio = GREATEST_RATIO.getOrDefault(compression, 1);
    double all = 0;
    for (int block = 0; block < blocks; block++) {
      if (starts[block] != 0 || counts[block] != 0) {
        double bytes = (double) rowBytes * rows(block / across % down);
        all += bytes;
        if (starts[block] <= 0
            || starts[block] + counts[block] > length
            || bytes > counts[block] * ratio) {
          return false;
        }
      }
    }
    return all <= (double) length * ratio;
  }

  private int rows(int blockRow) {
    return Math.min(blockHeight, height - blockRow * blockHeight);
  }

  /**
   * Reads these bands, counted from 0.
   *
   * @param absent the value of every point in a block that a sparse file leaves out
   */
  public RasterReader bands(float absent, int... bands) {
    return (window, sink) -> {
      try (FileChannel channel = FileChannel.open(file)) {
        for (int y = window.y / blockHeight;
            y <= (window.y + window.height - 1) / blockHeight;
            y++) {
          for (int x = window.x / blockWidth;
              x <= (window.x + window.width - 1) / blockWidth;
              x++) {
            readBlock(channel, x, y, bands, absent, sink);
          }
        }
      }
    };
  }

  private void readBlock(
      FileChannel channel, int x, int y, int[] bands, float absent, RasterReader.RowSink sink)
      throws IOException {
    int count = Math.min(blockWidth, width - x * blockWidth);
    float[][] values = new float[bands.length][count];
    byte[] row = new byte[rowBytes];
    byte[] spare = new byte[predictor == FLOAT_DIFFERENCES ? rowBytes : 0];
    ByteBuffer numbers = ByteBuffer.wrap(row).order(order);
    try (Closer closer = Closer.create()) {
      Map<Integer, InputStream> planes = new HashMap<>();
      for (int band : bands) {
        int block = (band / interleaved * down + y) * across + x;
        if (counts[block] > 0 && !planes.containsKey(band / interleaved)) {
          planes.put(band / interleaved, closer.register(unpacked(channel, block)));
        }
      }
      for (int line = 0; line < rows(y); line++) {
        for (int i = 0; i < bands.length; i++) {
          InputStream plane = planes.get(bands[i] / interleaved);
          if (plane == null) {
            Arrays.fill(values[i], absent);
            continue;
          }
          if (i == 0 || interleaved == 1) {
            ByteStreams.readFully(plane, row);
            undoPredictor(numbers, row, spare);
          }
          for (int point = 0; point < count; point++) {
            values[i][point] = sample(numbers, point * interleaved + bands[i] % interleaved);
          }
        }
        sink.accept(y * blockHeight + line, x * blockWidth, count, values);
      }
    }
  }

  private InputStream unpacked(FileChannel channel, int block) throws IOException {
    InputStream packed = new Stretch(channel, (long) starts[block], (long) counts[block]);
    return switch (compression) {
      case NONE -> packed;
      case LZW -> new LzwInputStream(packed);
      case PACKBITS -> new DecoderStream(new BufferedInputStream(packed), new PackBitsDecoder());
      case ZSTD -> new ZstdInputStream(packed);
      default -> new InflaterInputStream(new BufferedInputStream(packed));
    };
  }

  private float sample(ByteBuffer row, int index) {
    if (type != null) {
      return type.read(row, index * type.bytes);
    }
    int value = 0;
    for (long bit = (long) index * bits; bit < (index + 1L) * bits; bit++) {
      value = value << 1 | (row.get((int) (bit / 8)) >> (7 - bit % 8) & 1);
    }
    return (float) value;
  }

  private void undoPredictor(ByteBuffer numbers, byte[] row, byte[] spare) {
    int size = bits / 8;
    if (predictor == DIFFERENCES) {
      int back = size * interleaved;
      for (int at = back; at < rowBytes; at += size) {
        switch (size) {
          case 1 -> row[at] += row[at - back];
          case 2 ->
              numbers.putShort(at, (short) (numbers.getShort(at) + numbers.getShort(at - back)));
          case 4 -> numbers.putInt(at, numbers.getInt(at) + numbers.getInt(at - back));
          default -> numbers.putLong(at, numbers.getLong(at) + numbers.getLong(at - back));
        }
      }
    } else if (predictor == FLOAT_DIFFERENCES) {
      // The row holds the highest bytes of all its numbers first, and the file is little-endian.
      for (int at = 0; at < rowBytes; at++) {
        spare[at] = (byte) (row[at] + (at < interleaved ? 0 : spare[at - interleaved]));
      }
      int samples = rowBytes / size;
      for (int place = 0; place < size; place++) {
        for (int sample = 0; sample < samples; sample++) {
          row[sample * size + size - 1 - place] = spare[place * samples + sample];
        }
      }
    }
  }

  /**
   * A stretch of a file. Several can be read side by side, and closing one leaves the file open.
   */
  private static final class Stretch extends InputStream {
    private final FileChannel channel;
    private final long end;
    private long position;

    Stretch(FileChannel channel, long start, long length) {
      this.channel = channel;
      position = start;
      end = start + length;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (position >= end) {
        return -1;
      }
      int count =
          channel.read(
              ByteBuffer.wrap(into, offset, (int) Math.min(length, end - position)), position);
      position += Math.max(0, count);
      return count;
    }
  }
}
