package dev.understory.io.exr;

import com.google.common.io.ByteStreams;
import dev.understory.core.BadInputException;
import dev.understory.io.raster.SampleType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;

/** The ways in which OpenEXR packs a block of pixels, in the order of their codes. */
enum ExrCompression {
  NONE(1, 1),
  RLE(1, 64),
  ZIPS(1, 1100),
  ZIP(16, 1100),
  PIZ(32, 1100),
  PXR24(16, 1500),
  B44(32, 11),
  B44A(32, 11);

  /** The scan lines in a block. */
  final int lines;

  /** More than it can shrink anything. */
  final int greatestRatio;

  ExrCompression(int lines, int greatestRatio) {
    this.lines = lines;
    this.greatestRatio = greatestRatio;
  }

  static ExrCompression of(int code) {
    if (code < 0 || code >= values().length) {
      throw new BadInputException(
          (code == 8 || code == 9
                  ? "its compression, DWA, blurs heights and"
                  : "its compression (code " + code + ")")
              + " cannot be read; save it with ZIP or PIZ, as by exrmaketiled -z zip IN.exr"
              + " OUT.exr");
    }
    return values()[code];
  }

  byte[] unpack(byte[] packed, ExrBlock block) throws IOException {
    return switch (this) {
      case NONE -> throw new IOException("a block is cut short");
      case RLE -> unshuffled(runs(packed, block.bytes()));
      case ZIPS, ZIP -> unshuffled(inflated(packed, block.bytes()));
      case PIZ -> Piz.unpack(packed, block);
      case PXR24 -> pxr24(packed, block);
      case B44, B44A -> b44(ByteBuffer.wrap(packed), block);
    };
  }

  private static byte[] inflated(byte[] packed, int length) throws IOException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      byte[] bytes = new byte[length];
      ByteStreams.readFully(in, bytes);
      if (in.read() >= 0) {
        throw new IOException("a block is too long");
      }
      return bytes;
    }
  }

  /** A negative count leads so many plain bytes, and any other one byte that is repeated. */
  private static byte[] runs(byte[] packed, int length) {
    byte[] bytes = new byte[length];
    ByteBuffer in = ByteBuffer.wrap(packed);
    for (int at = 0; at < length; ) {
      int count = in.get();
      if (count < 0) {
        in.get(bytes, at, -count);
      } else {
        Arrays.fill(bytes, at, at + count + 1, in.get());
      }
      at += count < 0 ? -count : count + 1;
    }
    return bytes;
  }

  /** The even bytes are stored before the odd ones, and each as its step from the one before. */
  private static byte[] unshuffled(byte[] steps) {
    for (int at = 1; at < steps.length; at++) {
      steps[at] = (byte) (steps[at] + steps[at - 1] - 128);
    }
    byte[] bytes = new byte[steps.length];
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = steps[at / 2 + at % 2 * ((steps.length + 1) / 2)];
    }
    return bytes;
  }

  /** Steps along each row, with the highest bytes first. Floats have lost their lowest byte. */
  private static byte[] pxr24(byte[] packed, ExrBlock block) throws IOException {
    int[] kept =
        block.channels.stream()
            .mapToInt(channel -> channel.type() == SampleType.F32 ? 3 : channel.type().bytes)
            .toArray();
    byte[] planes = inflated(packed, Arrays.stream(kept).sum() * block.columns * block.rows);
    ByteBuffer out = ByteBuffer.allocate(block.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    int start = 0;
    for (int line = 0; line < block.rows * kept.length; line++) {
      int bytes = kept[line % kept.length];
      int value = 0;
      for (int column = 0; column < block.columns; column++) {
        int step = 0;
        for (int plane = 0; plane < bytes; plane++) {
          step = step << 8 | (planes[start + plane * block.columns + column] & 0xFF);
        }
        value += step;
        if (bytes == 2) {
          out.putShort((short) value);
        } else {
          out.putInt(bytes == 3 ? value << 8 : value);
        }
      }
      start += bytes * block.columns;
    }
    return out.array();
  }

  /** Channel after channel. Halves come in squares of 4 x 4, and other numbers as they are. */
  private static byte[] b44(ByteBuffer in, ExrBlock block) {
    ByteBuffer out = ByteBuffer.allocate(block.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    for (int channel = 0; channel < block.channels.size(); channel++) {
      if (block.channels.get(channel).type() != SampleType.F16) {
        for (int row = 0; row < block.rows; row++) {
          in.get(out.array(), block.start(channel, row), block.rowBytes(channel));
        }
        continue;
      }
      if (block.channels.get(channel).linear()) {
        throw new BadInputException(
            "it is packed by B44 on a logarithmic scale; save it with ZIP or PIZ");
      }
      for (int top = 0; top < block.rows; top += 4) {
        for (int left = 0; left < block.columns; left += 4) {
          int[] square = b44Square(in);
          for (int i = 0; i < square.length; i++) {
            if (top + i / 4 < block.rows && left + i % 4 < block.columns) {
              int ordered = square[i];
              out.putShort(
                  block.start(channel, top + i / 4) + 2 * (left + i % 4),
                  (short) ((ordered & 0x8000) != 0 ? ordered & 0x7FFF : ~ordered));
            }
          }
        }
      }
    }
    return out.array();
  }

  /** A first value, a shift, and 15 steps of six bits: down the first column, then to the right. */
  private static int[] b44Square(ByteBuffer in) {
    int[] square = new int[16];
    Arrays.fill(square, in.getChar());
    int bits = in.get() & 0xFF;
    int shift = bits >> 2;
    boolean flat = shift >= 13;
    for (int step = 1, held = 2; step < 16 && !flat; step++) {
      if (held < 6) {
        bits = bits << 8 | (in.get() & 0xFF);
        held += 8;
      }
      held -= 6;
      int place = step % 4 * 4 + step / 4;
      square[place] = square[place - (step < 4 ? 4 : 1)] + (((bits >> held & 63) - 32) << shift);
    }
    return square;
  }
}
