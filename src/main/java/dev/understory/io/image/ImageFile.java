package dev.understory.io.image;

import dev.understory.io.Input;
import java.awt.image.BufferedImage;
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

  private final Path file;
  private final ImageInputStream in;
  private final ImageReader reader;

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
    ByteBuffer head =
        ByteBuffer.wrap(Arrays.copyOf(Input.head(file), 38)).order(ByteOrder.LITTLE_ENDIAN);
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
    switch (reader.getFormatName().toLowerCase(Locale.ROOT)) {
      case "png" -> PngChunks.checkWhole(file);
      case "tif", "tiff" -> TiffTags.of(file).get(0).checkWhole(in.length());
      default -> {
        if ((long) width() * height() > TRUSTED_PIXELS) {
          ImageReadParam glance = reader.getDefaultReadParam();
          glance.setSourceSubsampling(16, 16, 0, 0);
          reader.read(0, glance);
        }
      }
    }
    return reader.read(0);
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    in.close();
  }
}
