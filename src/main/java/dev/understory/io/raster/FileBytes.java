package dev.understory.io.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The numbers of an uncompressed file, at any place in it. It may be longer than a buffer can. */
public final class FileBytes {
  /** Longer files are mapped, so that a bad one is refused whatever the heap. */
  private static final int HELD_BYTES = 40 << 20;

  private static final int PART_BITS = 30;

  private final ByteBuffer[] big;
  private final ByteBuffer[] little;
  private final long length;

  public FileBytes(Path file) throws IOException {
    length = Files.size(file);
    big = new ByteBuffer[(int) (length >> PART_BITS) + 1];
    little = new ByteBuffer[big.length];
    try (FileChannel channel = FileChannel.open(file)) {
      for (int part = 0; part < big.length; part++) {
        long start = (long) part << PART_BITS;
        // Parts overlap, so that no number lies across two.
        long bytes = Math.min(length - start, (1L << PART_BITS) + Long.BYTES);
        big[part] =
            length <= HELD_BYTES
                ? ByteBuffer.wrap(Files.readAllBytes(file))
                : channel.map(FileChannel.MapMode.READ_ONLY, start, bytes);
        little[part] = big[part].duplicate().order(ByteOrder.LITTLE_ENDIAN);
      }
    }
  }

  public long length() {
    return length;
  }

  public byte at(long place) {
    return big[(int) (place >> PART_BITS)].get((int) (place & ((1 << PART_BITS) - 1)));
  }

  /** The number that begins at byte {@code place}. */
  public float number(SampleType type, ByteOrder order, long place) {
    ByteBuffer part = (order == ByteOrder.BIG_ENDIAN ? big : little)[(int) (place >> PART_BITS)];
    return type.read(part, (int) (place & ((1 << PART_BITS) - 1)));
  }
}
