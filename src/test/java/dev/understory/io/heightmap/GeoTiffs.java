package dev.understory.io.heightmap;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;

/** Writes small float GeoTIFFs, tag by tag. */
public final class GeoTiffs {
  private final SortedMap<Integer, Object> tags = new TreeMap<>();
  private final float[] values;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private byte[] strip;

  public GeoTiffs(int width, float... values) {
    this.values = values;
    with(256, new int[] {width}).with(257, new int[] {values.length / width});
    with(258, new short[] {32}).with(262, new short[] {1}).with(339, new short[] {3});
    ByteBuffer plain = ByteBuffer.allocate(4 * values.length).order(order);
    plain.asFloatBuffer().put(values);
    strip = plain.array();
  }

  /**
   * Deflates the values after the floating-point predictor of Adobe's TIFF Technical Note 3: a row
   * holds the highest bytes of all its values first, whatever the file's byte order.
   */
  public GeoTiffs predicted(ByteOrder fileOrder) throws IOException {
    order = fileOrder;
    int width = ((int[]) tags.get(256))[0];
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      for (int row = 0; row < values.length; row += width) {
        int last = 0;
        for (int i = 0; i < 4 * width; i++) {
          int next = Float.floatToIntBits(values[row + i % width]) >> 24 - 8 * (i / width);
          out.write(next - last);
          last = next;
        }
      }
    }
    strip = packed.toByteArray();
    return with(259, new short[] {8}).with(317, new short[] {3});
  }

  /** Sets a tag to a text, or to an array of shorts, ints or doubles. */
  public GeoTiffs with(int tag, Object value) {
    tags.put(
        tag,
        value instanceof String text ? (text + "\0").getBytes(StandardCharsets.US_ASCII) : value);
    return this;
  }

  /** Sets the cell size, the northern edge, and GeoTIFF keys as pairs of an id and a value. */
  public GeoTiffs placed(double x, double y, double north, int... keys) {
    short[] directory =
        Arrays.copyOf(new short[] {1, 1, 0, (short) (keys.length / 2)}, 4 + 2 * keys.length);
    for (int i = 0; i < keys.length; i += 2) {
      directory[4 + 2 * i] = (short) keys[i];
      directory[6 + 2 * i] = 1;
      directory[7 + 2 * i] = (short) keys[i + 1];
    }
    return with(33_550, new double[] {x, y, 0})
        .with(33_922, new double[] {0, 0, 0, 0, north, 0})
        .with(34_735, directory);
  }

  public byte[] bytes() {
    with(273, new int[] {8}).with(279, new int[] {strip.length});
    int directory = 8 + strip.length;
    ByteBuffer out = ByteBuffer.allocate(directory + 2048).order(order);
    out.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4D4D : 0x4949)).putShort((short) 42);
    out.putInt(directory).put(strip).putShort((short) tags.size());
    ByteBuffer heap = out.duplicate().order(order).position(directory + 6 + 12 * tags.size());
    tags.forEach(
        (tag, array) -> {
          int start = heap.position();
          for (int i = 0; i < Array.getLength(array); i++) {
            put(heap, Array.get(array, i));
          }
          int size = (heap.position() - start) / Array.getLength(array);
          out.putShort(tag.shortValue())
              .putShort((short) (size == 8 ? 12 : size == 4 ? 4 : size + 1));
          out.putInt(Array.getLength(array))
              .putInt(heap.position() - start <= 4 ? heap.getInt(start) : start);
        });
    return Arrays.copyOf(out.array(), heap.position());
  }

  private static void put(ByteBuffer out, Object number) {
    if (number instanceof Double real) {
      out.putDouble(real);
    } else if (number instanceof Integer whole) {
      out.putInt(whole);
    } else if (number instanceof Short half) {
      out.putShort(half);
    } else {
      out.put((Byte) number);
    }
  }
}
