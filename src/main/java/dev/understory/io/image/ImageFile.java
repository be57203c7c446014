package dev.understory.io.image;

import dev.understory.io.Input;
import dev.understory.io.tiff.TiffTags;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * An open picture of any kind. A header may claim far more than its file holds, so the pixels of a
 * large one get memory only once they are seen to be there. Decoders answer damage with any
 * exception.
 */
public final class ImageFile implements Closeable {
  /** A picture of more pixels is first decoded without being kept, to see that it is whole. */
  private static final long TRUSTED_PIXELS = 4_000_000;

  private static final long WEBP_PIXELS_A_BYTE = 1000;
  private static final long BMP_PIXELS_A_BYTE = 128;
  private static final long GIF_PIXELS_A_BYTE = 2800;

  private final Path file;
  private final ImageInputStream in;
  private final ImageReader reader;
  private boolean seenWhole;

  public ImageFile(Path file) throws IOException {
    this.file = file;
    in = new FileImageInputStream(file.toFile());
    Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
    if (!readers.hasNext() || isFalseBitmap(file)) {
      in.close();
      throw new IOException("no known header");
    }
    reader = readers.next();
    reader.setInput(in, false, true);
    // Of a JPEG that is cut short the decoder only warns, and paints the rest grey.
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (warning.matches("(?is).*(truncated|premature|corrupt).*")) {
            throw new IllegalStateException(warning);
          }
        });
  }

  /** A BMP's decoder allocates whatever lengths its header gives, and decodes what it embeds. */
  private static boolean isFalseBitmap(Path file) throws IOException {
    ByteBuffer head = bitmapHeader(file);
    long pixelsStart = Integer.toUnsignedLong(head.getInt(10));
    long headerBytes = Integer.toUnsignedLong(head.getInt(14));
    boolean embeds = head.getInt(30) > 3;
    long pixelBytes = Integer.toUnsignedLong(head.getInt(34));
    long length = Files.size(file);
    return head.get(0) == 'B'
        && head.get(1) == 'M'
        && (Math.max(pixelsStart, headerBytes) > length
            || (headerBytes >= 40 && (embeds || pixelBytes > length)));
  }

  public int width() throws IOException {
    return reader.getWidth(0);
  }

  public int height() throws IOException {
    return reader.getHeight(0);
  }

  /** The bits of its first sample. */
  public int depth() throws IOException {
    return reader.getImageTypes(0).next().getSampleModel().getSampleSize(0);
  }

  /** Decodes it. The caller has checked its size against a limit. */
  public BufferedImage pixels() throws IOException {
    return rows(0, height());
  }

  /** Decodes some of its rows. Most kinds of picture must be unpacked up to the last of them. */
  public BufferedImage rows(int first, int count) throws IOException {
    String format = reader.getFormatName().toLowerCase(Locale.ROOT);
    if (!seenWhole) {
      checkWhole(format);
      seenWhole = true;
    }
    ImageReadParam part = reader.getDefaultReadParam();
    if (count < height()) {
      part.setSourceRegion(new Rectangle(0, first, width(), count));
    }
    BufferedImage image = reader.read(0, part);
    if (format.equals("png") && image.getRaster().getNumBands() == 2) {
      PngChunks.clearShade(file).ifPresent(shade -> makeClear(image.getRaster(), shade));
    }
    return image;
  }

  private void checkWhole(String format) throws IOException {
    long pixels = (long) width() * height();
    switch (format) {
      case "png" -> PngChunks.checkWhole(file);
      case "tif", "tiff" -> TiffTags.of(file).get(0).checkWhole(in.length());
      case "bmp" -> checkBitmap();
      case "webp" -> {
        // This decoder takes the memory for all pixels even for a glance, and reads on past the
        // end.
        long declared =
            Integer.toUnsignedLong(
                Integer.reverseBytes(ByteBuffer.wrap(Input.head(file)).getInt(4)));
        if (declared + 8 > in.length()
            || pixels > Math.max(TRUSTED_PIXELS, WEBP_PIXELS_A_BYTE * in.length())) {
          throw tooFewBytes();
        }
      }
      default -> {
        if (format.equals("gif") && pixels > GIF_PIXELS_A_BYTE * in.length()) {
          throw tooFewBytes();
        }
        if (pixels > TRUSTED_PIXELS) {
          ImageReadParam glance = reader.getDefaultReadParam();
          glance.setSourceSubsampling(16, 16, 0, 0);
          reader.read(0, glance);
        }
      }
    }
  }

  /** Its decoder paints black whatever is missing. */
  private void checkBitmap() throws IOException {
    ByteBuffer head = bitmapHeader(file);
    boolean oldest = head.getInt(14) < 40;
    boolean runs = !oldest && (head.getInt(30) == 1 || head.getInt(30) == 2);
    long rowBytes = (width() * (long) head.getChar(oldest ? 24 : 28) + 31) / 32 * 4;
    // Some programs leave out the padding of the last row.
    long needed = runs ? Integer.toUnsignedLong(head.getInt(34)) : rowBytes * height() - 3;
    if (head.getInt(10) + needed > in.length()
        || (runs
            && (long) width() * height()
                > Math.max(TRUSTED_PIXELS, BMP_PIXELS_A_BYTE * in.length()))) {
      throw tooFewBytes();
    }
  }

  private IOException tooFewBytes() throws IOException {
    return new IOException("too few bytes for " + width() + " x " + height() + " pixels");
  }

  private static ByteBuffer bitmapHeader(Path file) throws IOException {
    return ByteBuffer.wrap(Arrays.copyOf(Input.head(file), 38)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The JDK widens greys of under 8 bits, and then compares them with the unwidened clear one. */
  private static void makeClear(WritableRaster pixels, int shade) {
    for (int y = 0; y < pixels.getHeight(); y++) {
      for (int x = 0; x < pixels.getWidth(); x++) {
        pixels.setSample(x, y, 1, pixels.getSample(x, y, 0) == shade ? 0 : 255);
      }
    }
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    in.close();
  }
}
