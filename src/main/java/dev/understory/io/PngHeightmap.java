package dev.understory.io;

import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.HeightmapFile.Hints;
import dev.understory.io.HeightmapFile.Reading;
import dev.understory.io.StoredHeights.Range;
import dev.understory.terrain.HeightField;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** PNG heightmaps. Those that are written here carry their scale in a text chunk. */
public final class PngHeightmap {
  private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d+)?)";
  private static final Pattern SCALE =
      Pattern.compile(
          "Understory\0cell_x=N cell_y=N min_height=N max_height=N".replace("N", NUMBER));

  private static final int SIGNATURE_BYTES = 8;

  /** The signature and the header chunk. */
  private static final int HEAD_BYTES = 33;

  /** The most that deflate can shrink anything. */
  private static final int DEFLATE_RATIO = 1032;

  /** More bytes of pixels than this are unpacked once on trial, before they get any memory. */
  private static final int TRUSTED_BYTES = 32 << 20;

  private PngHeightmap() {}

  static Reading read(Path file, Path name, Hints hints, Consumer<String> guesses)
      throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Matcher scale = SCALE.matcher(checkChunks(in));
      in.seek(0);
      reader.setInput(in, true, true);
      Reading reading = PixelHeights.of(reader.read(0), 0).read("PNG", name, hints, guesses);
      if (!scale.find() || reading.settled().encoding() != PixelEncoding.GREY) {
        return reading;
      }
      Spacing cells =
          new Spacing(Double.parseDouble(scale.group(1)), Double.parseDouble(scale.group(2)));
      Range metres =
          new Range(Double.parseDouble(scale.group(3)), Double.parseDouble(scale.group(4)));
      return new Reading(
          reading.heights().scaled(metres, cells), reading.format(), reading.settled());
    } finally {
      reader.dispose();
    }
  }

  /**
   * Walks to the last chunk, so that a file that is cut short or too large is refused before its
   * pixels get any memory.
   *
   * @return its short texts
   */
  private static String checkChunks(ImageInputStream in) throws IOException {
    in.seek(SIGNATURE_BYTES + 8);
    long width = in.readUnsignedInt();
    long height = in.readUnsignedInt();
    Limits.checkHeightmap(width, height);
    int bits = in.readUnsignedByte();
    int colourType = in.readUnsignedByte();
    int bands = (colourType == 2 || colourType == 6 ? 3 : 1) + (colourType >= 4 ? 1 : 0);
    long pixelBytes = width * height * bands * bits / 8;
    if (pixelBytes > DEFLATE_RATIO * in.length()) {
      throw new IOException("too few bytes for " + width + " x " + height + " pixels");
    }
    in.seek(HEAD_BYTES);
    StringBuilder texts = new StringBuilder();
    Inflater trial = new Inflater();
    for (String type = ""; !type.equals("IEND"); ) {
      long length = in.readUnsignedInt();
      type = latin(in, 4);
      long next = in.getStreamPosition() + length + 4;
      if (type.equals("tEXt") && length < 256) {
        texts.append(latin(in, (int) length)).append('\n');
      }
      if (type.equals("IDAT") && pixelBytes > TRUSTED_BYTES) {
        inflate(in, length, trial);
      }
      in.seek(next);
    }
    long unpacked = trial.getBytesWritten();
    trial.end();
    if (pixelBytes > TRUSTED_BYTES && unpacked < pixelBytes) {
      throw new IOException("too few bytes for " + width + " x " + height + " pixels");
    }
    return texts.toString();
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

  /**
   * A 16-bit grey PNG in which black is the field's lowest point and white its highest, with rows
   * that are said to lie {@code rowSpacing} metres apart.
   */
  public static Output.Content of(HeightField field, float rowSpacing) {
    return out -> {
      BufferedImage image =
          new BufferedImage(field.width(), field.height(), BufferedImage.TYPE_USHORT_GRAY);
      for (int row = 0; row < field.height(); row++) {
        image
            .getRaster()
            .setDataElements(0, row, field.width(), 1, RawHeightmap.shades(field, row));
      }
      byte[] png = Output.bytes(Output.png(image));
      out.write(png, 0, HEAD_BYTES);
      out.write(
          textChunk(
              Words.format(
                  "Understory\0cell_x=%s cell_y=%s min_height=%s max_height=%s",
                  Words.exact(field.cellSize()),
                  Words.exact(rowSpacing),
                  Words.exact(field.min()),
                  Words.exact(field.max()))));
      out.write(png, HEAD_BYTES, png.length - HEAD_BYTES);
    };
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
