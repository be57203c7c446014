package dev.understory.io.tiff;

import java.io.IOException;
import java.io.InputStream;

/** Unpacks the LZW of TIFF 6.0, section 13, and the form with reversed bits that came before it. */
final class LzwInputStream extends InputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;

  private final InputStream in;
  private final byte[] packed = new byte[4096];

  /** Each code stands for an earlier code's bytes and one more. */
  private final short[] earlier = new short[CODES];

  private final byte[] lastByte = new byte[CODES];

  /** The bytes of the present code that are not yet read, from {@link #next} to the end. */
  private final byte[] pending = new byte[CODES + 1];

  private final boolean reversed;
  private int next = pending.length;
  private int filled;
  private int position;
  private int bits;
  private int bitCount;
  private int free = END + 1;
  private int previous = -1;
  private byte previousFirst;

  LzwInputStream(InputStream in) throws IOException {
    this.in = in;
    filled = in.readNBytes(packed, 0, packed.length);
    reversed = packed[0] == 0 && (packed[1] & 1) == 1;
  }

  @Override
  public int read() throws IOException {
    return next < pending.length || decode() ? pending[next++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (next < pending.length || decode())) {
      into[offset + count++] = pending[next++];
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  /** Spells out the next code; false at the end. */
  private boolean decode() throws IOException {
    int code = code();
    for (; code == CLEAR; code = code()) {
      free = END + 1;
      previous = -1;
    }
    if (code == END) {
      return false;
    }
    if (code > free || (code == free && previous < 0)) {
      throw new IOException("a wrong LZW code");
    }
    int link = code;
    if (code == free) {
      pending[--next] = previousFirst;
      link = previous;
    }
    for (; link > END; link = earlier[link]) {
      pending[--next] = lastByte[link];
    }
    previousFirst = (byte) link;
    pending[--next] = previousFirst;
    if (previous >= 0 && free < CODES) {
      earlier[free] = (short) previous;
      lastByte[free++] = previousFirst;
    }
    previous = code;
    return true;
  }

  private int code() throws IOException {
    int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(reversed ? free : free + 1));
    for (; bitCount < width; bitCount += 8) {
      if (position == filled) {
        filled = in.readNBytes(packed, 0, packed.length);
        position = 0;
        if (filled == 0) {
          return END;
        }
      }
      int more = packed[position++] & 0xFF;
      bits = reversed ? bits | more << bitCount : bits << 8 | more;
    }
    bitCount -= width;
    int code = (reversed ? bits : bits >>> bitCount) & ((1 << width) - 1);
    bits = reversed ? bits >>> width : bits;
    return code;
  }
}
