package dev.understory.io.exr;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.raster.RasterReader;
import dev.understory.io.raster.SampleType;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first part of an OpenEXR file, in scan lines or in tiles, at its full resolution. */
public final class ExrFile {
  private static final int TILED = 0x200;
  private static final int DEEP = 0x800;
  private static final int MULTIPART = 0x1000;
  private static final int LONGEST_HEADER = 1 << 20;
  private static final int LARGEST_BLOCK = 1 << 28;

  /**
   * One of the numbers of each pixel. A {@code linear} one is packed otherwise by lossy methods.
   */
  record Channel(String name, SampleType type, boolean linear) {}

  private final Path file;
  private final List<Channel> channels = new ArrayList<>();
  private final ExrCompression compression;
  private final Rectangle area;
  private final boolean multipart;
  private final boolean tiled;
  private final int blockWidth;
  private final int blockHeight;
  private final int across;
  private final int pixelBytes;

  /** Where the list of the blocks' places begins. */
  private final int table;

  /** Reads the header, and fails if it claims more than the file can hold. */
  public ExrFile(Path file) throws IOException {
    this.file = file;
    ByteBuffer head;
    try (InputStream in = Files.newInputStream(file)) {
      head = ByteBuffer.wrap(in.readNBytes(LONGEST_HEADER)).order(ByteOrder.LITTLE_ENDIAN);
    }
    int flags = head.position(4).getInt();
    multipart = (flags & MULTIPART) != 0;
    Map<String, ByteBuffer> header = attributes(head);
    for (boolean more = multipart; more; ) {
      more = !attributes(head).isEmpty();
    }
    table = head.position();
    if ((flags & DEEP) != 0) {
      throw new BadInputException(
          "it is a deep EXR, with many values for each pixel; save it flat");
    }
    readChannels(attribute(header, "channels"));
    pixelBytes = channels.stream().mapToInt(channel -> channel.type.bytes).sum();
    compression = ExrCompression.of(attribute(header, "compression").get());
    ByteBuffer box = attribute(header, "dataWindow");
    long width = 1L + box.getInt(8) - box.getInt(0);
    long height = 1L + box.getInt(12) - box.getInt(4);
    Limits.checkHeightmapFile(width, height);
    area = new Rectangle(box.getInt(0), box.getInt(4), (int) width, (int) height);
    tiled = multipart ? header.containsKey("tiles") : (flags & TILED) != 0;
    blockWidth = tiled ? Math.min(area.width, attribute(header, "tiles").getInt(0)) : area.width;
    blockHeight =
        Math.min(area.height, tiled ? attribute(header, "tiles").getInt(4) : compression.lines);
    if (blockWidth < 1
        || blockHeight < 1
        || pixelBytes == 0
        || (double) blockWidth * blockHeight * pixelBytes > LARGEST_BLOCK) {
      throw new IOException("its blocks have no possible size");
    }
    across = (area.width - 1) / blockWidth + 1;
    long blocks = across * ((height - 1) / blockHeight + 1);
    long length = Files.size(file);
    if (table + 16 * blocks > length
        || (double) width * height * pixelBytes > (double) length * compression.greatestRatio) {
      throw new IOException("it ends before its " + width + " x " + height + " points do");
    }
  }

  private static Map<String, ByteBuffer> attributes(ByteBuffer head) {
    Map<String, ByteBuffer> attributes = new HashMap<>();
    for (String name = text(head); !name.isEmpty(); name = text(head)) {
      text(head);
      int length = head.getInt();
      attributes.put(name, head.slice(head.position(), length).order(ByteOrder.LITTLE_ENDIAN));
      head.position(head.position() + length);
    }
    return attributes;
  }

  private static ByteBuffer attribute(Map<String, ByteBuffer> header, String name)
      throws IOException {
    ByteBuffer value = header.get(name);
    if (value == null) {
      throw new IOException("its header has no " + name);
    }
    return value;
  }

  private static String text(ByteBuffer in) {
    StringBuilder text = new StringBuilder();
    for (byte next = in.get(); next != 0; next = in.get()) {
      text.append((char) (next & 0xFF));
    }
    return text.toString();
  }

  private void readChannels(ByteBuffer list) {
    for (String name = text(list); !name.isEmpty(); name = text(list)) {
      SampleType type = List.of(SampleType.U32, SampleType.F16, SampleType.F32).get(list.getInt());
      channels.add(new Channel(name, type, (list.getInt() & 0xFF) != 0));
      int everyColumn = list.getInt();
      int everyRow = list.getInt();
      if (everyColumn != 1 || everyRow != 1) {
        throw new BadInputException(
            "its colours are stored at a lower resolution; save it as grey or as RGB");
      }
    }
  }

  public int width() {
    return area.width;
  }

  public int height() {
    return area.height;
  }

  public List<String> channelNames() {
    return channels.stream().map(Channel::name).toList();
  }

  /** Reads the channels with these places among the {@link #channelNames}. */
  public RasterReader channels(int... wanted) {
    return (window, sink) -> {
      try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
        for (int y = window.y / blockHeight;
            y <= (window.y + window.height - 1) / blockHeight;
            y++) {
          for (int x = window.x / blockWidth;
              x <= (window.x + window.width - 1) / blockWidth;
              x++) {
            readBlock(in, x, y, wanted, sink);
          }
        }
      }
    };
  }

  private void readBlock(RandomAccessFile in, int x, int y, int[] wanted, RasterReader.RowSink sink)
      throws IOException {
    in.seek(table + Long.BYTES * ((long) y * across + x));
    in.seek(Long.reverseBytes(in.readLong()) + (multipart ? Integer.BYTES : 0));
    for (int expected : tiled ? new int[] {x, y, 0, 0} : new int[] {area.y + y * blockHeight}) {
      if (Integer.reverseBytes(in.readInt()) != expected) {
        throw new IOException("a block is out of place");
      }
    }
    int columns = Math.min(blockWidth, area.width - x * blockWidth);
    int rows = Math.min(blockHeight, area.height - y * blockHeight);
    ExrBlock block = new ExrBlock(channels, columns, rows);
    int length = Integer.reverseBytes(in.readInt());
    if (length < 0
        || length > in.length() - in.getFilePointer()
        || (long) length * compression.greatestRatio < block.bytes()) {
      throw new IOException("a block is cut short");
    }
    byte[] packed = new byte[length];
    in.readFully(packed);
    // A block that packing would not shrink is stored as it is.
    ByteBuffer pixels =
        ByteBuffer.wrap(length >= block.bytes() ? packed : compression.unpack(packed, block))
            .order(ByteOrder.LITTLE_ENDIAN);
    float[][] values = new float[wanted.length][columns];
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < wanted.length; i++) {
        SampleType type = channels.get(wanted[i]).type;
        int start = block.start(wanted[i], row);
        for (int column = 0; column < columns; column++) {
          values[i][column] = type.read(pixels, start + column * type.bytes);
        }
      }
      sink.accept(y * blockHeight + row, x * blockWidth, columns, values);
    }
  }
}
