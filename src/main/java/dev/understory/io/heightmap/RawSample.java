package dev.understory.io.heightmap;

import java.nio.ByteBuffer;

/** How one value of a heightmap with no header is stored. */
public enum RawSample {
  /** Not known: to be found. */
  AUTO(0, "unknown depth"),
  U16_LITTLE(2, "16 bits, little-endian"),
  U16_BIG(2, "16 bits, big-endian"),
  U8(1, "8 bits"),
  F32_LITTLE(4, "32-bit floats, little-endian"),
  F32_BIG(4, "32-bit floats, big-endian"),
  /** Signed metres. This and the next are read only when they are asked for. */
  S16_LITTLE(2, "signed 16 bits, little-endian"),
  S16_BIG(2, "signed 16 bits, big-endian");

  private static final float LARGEST_HEIGHT = 1e5f;

  final int bytes;
  final String description;

  RawSample(int bytes, String description) {
    this.bytes = bytes;
    this.description = description;
  }

  float read(ByteBuffer data, int index) {
    return switch (this) {
      case AUTO, U8 -> data.get(index) & 0xFF;
      case U16_BIG -> data.getChar(2 * index);
      case U16_LITTLE -> Character.reverseBytes(data.getChar(2 * index));
      case S16_BIG -> data.getShort(2 * index);
      case S16_LITTLE -> Short.reverseBytes(data.getShort(2 * index));
      case F32_BIG -> data.getFloat(4 * index);
      case F32_LITTLE -> Float.intBitsToFloat(Integer.reverseBytes(data.getInt(4 * index)));
    };
  }

  /** The value, with the marks for no data brought near enough to do sums with. */
  float probe(ByteBuffer data, int index) {
    float value = read(data, index);
    return Math.abs(value) < LARGEST_HEIGHT ? value : -LARGEST_HEIGHT;
  }
}
