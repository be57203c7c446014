package dev.understory.io.raster;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How one number is stored. */
public enum SampleType {
  U8(1),
  S8(1),
  U16(2),
  S16(2),
  U32(4),
  S32(4),
  S64(8),
  F16(2),
  F32(4),
  F64(8);

  public final int bytes;

  SampleType(int bytes) {
    this.bytes = bytes;
  }

  /** The type of so many bits, if there is one. */
  public static Optional<SampleType> of(int bits, boolean signed, boolean real) {
    String name = (real ? "F" : signed || bits == 64 ? "S" : "U") + bits;
    return Arrays.stream(values()).filter(type -> type.name().equals(name)).findFirst();
  }

  /** The number that begins at byte {@code at}, in the buffer's byte order. */
  public float read(ByteBuffer data, int at) {
    return switch (this) {
      case U8 -> data.get(at) & 0xFF;
      case S8 -> data.get(at);
      case U16 -> data.getChar(at);
      case S16 -> data.getShort(at);
      case U32 -> (float) Integer.toUnsignedLong(data.getInt(at));
      case S32 -> (float) data.getInt(at);
      case S64 -> (float) data.getLong(at);
      case F16 -> half(data.getShort(at));
      case F32 -> data.getFloat(at);
      case F64 -> (float) data.getDouble(at);
    };
  }

  /** The value of an IEEE half-precision number. */
  public static float half(int bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    float size =
        switch (exponent) {
          case 0 -> fraction * 0x1p-24f;
          case 31 -> fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
          default -> Float.intBitsToFloat((exponent + 112) << 23 | fraction << 13);
        };
    return (bits & 0x8000) == 0 ? size : -size;
  }
}
