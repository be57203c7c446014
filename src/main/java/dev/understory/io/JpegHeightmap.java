package dev.understory.io;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.HeightmapFile.Hints;
import dev.understory.io.HeightmapFile.Reading;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Grey JPEG heightmaps. The format is lossy, so it cannot hold encoded colours. */
final class JpegHeightmap {
  /** How far compression may tint a grey. */
  private static final int TINT = 6;

  /** A picture of more pixels is first decoded without being kept, to see that it is whole. */
  private static final long LARGE = 4_000_000;

  private JpegHeightmap() {}

  static Reading read(Path file, Hints hints) throws IOException {
    PixelHeights pixels = PixelHeights.of(decode(file), TINT);
    if (hints.encoding() != PixelEncoding.GREY
        && (hints.encoding() != PixelEncoding.AUTO || pixels.firstColour() >= 0)) {
      throw new BadInputException(
          "a JPEG holds heights only as greys, never in colour. Save it grey, or set"
              + " terrain.encoding (for inspect, --encoding) to grey to use its brightness");
    }
    return new Reading(pixels.greys(), "8-bit grey JPEG", hints.with(PixelEncoding.GREY));
  }

  private static BufferedImage decode(Path file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    // Of a file that is cut short the decoder only warns, and paints the rest grey.
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (warning.matches("(?is).*(truncated|premature|corrupt).*")) {
            throw new IllegalStateException(warning);
          }
        });
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in, false, true);
      Limits.checkHeightmap(reader.getWidth(0), reader.getHeight(0));
      if ((long) reader.getWidth(0) * reader.getHeight(0) > LARGE) {
        ImageReadParam glance = reader.getDefaultReadParam();
        glance.setSourceSubsampling(16, 16, 0, 0);
        reader.read(0, glance);
      }
      return reader.read(0);
    } finally {
      reader.dispose();
    }
  }
}
