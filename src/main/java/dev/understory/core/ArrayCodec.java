package dev.understory.core;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.BitSet;

/** Arrays of numbers as bytes: their length, and then their exact bits. */
public final class ArrayCodec {
  private ArrayCodec() {}

  public static void write(float[] values, DataOutput out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    write(bytes.array(), out);
  }

  public static void write(int[] values, DataOutput out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    write(bytes.array(), out);
  }

  public static void write(BitSet bits, DataOutput out) throws IOException {
    write(bits.toByteArray(), out);
  }

  private static void write(byte[] bytes, DataOutput out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public static float[] floats(DataInput in) throws IOException {
    FloatBuffer bits = bytes(in).asFloatBuffer();
    float[] values = new float[bits.remaining()];
    bits.get(values);
    return values;
  }

  public static int[] ints(DataInput in) throws IOException {
    IntBuffer bits = bytes(in).asIntBuffer();
    int[] values = new int[bits.remaining()];
    bits.get(values);
    return values;
  }

  public static BitSet bits(DataInput in) throws IOException {
    return BitSet.valueOf(bytes(in));
  }

  private static ByteBuffer bytes(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }
}
