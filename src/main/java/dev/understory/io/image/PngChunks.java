package dev.understory.io.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** What ImageIO does not do with a PNG's chunks: see that all are there, and carry a short text. */
public final class PngChunks {
  private static final int SIGNATURE_BYTES = 8;

  /** The signature and the header chunk. */
  private static final int HEAD_BYTES = 33;

  /** The most that deflate can shrink anything. */
  private static final int DEFLATE_RATIO = 1032;

  /** More bytes of pixels than this are unpacked once on trial, before they get any memory. */
  private static final int TRUSTED_BYTES = 40 << 20;

  private static final int LONGEST_TEXT = 255;

  /** Is told of a chunk, with the stream at the start of its content. */
  private interface Visitor {
    void visit(String type, long length) throws IOException;
  }

  private PngChunks() {}

  /** Fails for a file that is cut short, or that has fewer pixels than it claims. */
  static void checkWhole(Path file) throws IOException {
    Inflater trial = new Inflater();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      in.seek(SIGNATURE_BYTES + 8);
      long width = in.readUnsignedInt();
      long height = in.readUnsignedInt();
      int bits = in.readUnsignedByte();
      int colourType = in.readUnsignedByte();
      int bands = (colourType == 2 || colourType == 6 ? 3 : 1) + (colourType >= 4 ? 1 : 0);
      long pixelBytes = width * height * bands * bits / 8;
      boolean trusted = pixelBytes <= TRUSTED_BYTES;
      walk(
          in,
          (type, length) -> {
            if (type.equals("IDAT") && !trusted) {
              inflate(in, length, trial);
            }
          });
      if (pixelBytes > (trusted ? DEFLATE_RATIO * in.length() : trial.getBytesWritten())) {
        throw new IOException("too few bytes for " + width + " x " + height + " pixels");
      }
    } finally {
      trial.end();
    }
  }

  /** The grey that is transparent in a picture of 1, 2 or 4 bits, on a scale up to 255. */
  static OptionalInt clearShade(Path file) throws IOException {
    List<Integer> shades = new ArrayList<>();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      in.seek(SIGNATURE_BYTES + 16);
      int bits = in.readUnsignedByte();
      if (bits < 8 && in.readUnsignedByte() == 0) {
        walk(
            in,
            (type, length) -> {
              if (type.equals("tRNS")) {
                shades.add(in.readUnsignedShort() * 255 / ((1 << bits) - 1));
              }
            });
      }
    }
    return shades.stream().mapToInt(Integer::intValue).findFirst();
  }

  /** A file's short texts, one to a line. */
  public static String texts(Path file) throws IOException {
    StringBuilder texts = new StringBuilder();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      walk(
          in,
          (type, length) -> {
            if (type.equals("tEXt") && length <= LONGEST_TEXT) {
              texts.append(latin(in, (int) length)).append('\n');
            }
          });
    }
    return texts.toString();
  }

  /** Writes a PNG with a text after its header. */
  public static void writeWithText(OutputStream out, byte[] png, String text) throws IOException {
    out.write(png, 0, HEAD_BYTES);
    out.write(textChunk(text));
    out.write(png, HEAD_BYTES, png.length - HEAD_BYTES);
  }

  private static void walk(ImageInputStream in, Visitor visitor) throws IOException {
    in.seek(HEAD_BYTES);
    for (String type = ""; !type.equals("IEND"); ) {
      long length = in.readUnsignedInt();
      type = latin(in, 4);
      long next = in.getStreamPosition() + length + 4;
      visitor.visit(type, length);
      in.seek(next);
    }
  }

  /** Unpacks a chunk of pixels into nowhere. */
  private static void inflate(ImageInputStream in, long length, Inflater trial) throws IOException {
    byte[] packed = new byte[(int) Math.min(length, 1 << 16)];
    byte[] nowhere = new byte[1 << 16];
    for (long left = length; left > 0; left -= packed.length) {
      int count = (int) Math.min(left, packed.length);
      in.readFully(packed, 0, count);
      trial.setInput(packed, 0, count);
      try {
        int made;
        do {
          made = trial.inflate(nowhere);
        } while (made > 0);
      } catch (DataFormatException e) {
        throw new IOException("its pixels are damaged", e);
      }
    }
  }

  private static String latin(ImageInputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static byte[] textChunk(String text) {
    byte[] body = ("tEXt" + text).getBytes(StandardCharsets.ISO_8859_1);
    CRC32 sum = new CRC32();
    sum.update(body);
    return ByteBuffer.allocate(body.length + 8)
        .putInt(text.length())
        .put(body)
        .putInt((int) sum.getValue())
        .array();
  }
}
