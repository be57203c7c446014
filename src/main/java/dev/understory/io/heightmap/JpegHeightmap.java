package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.HeightmapFile.Reading;
import dev.understory.io.image.ImageFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;

/** Grey JPEG heightmaps. The format is lossy, so it cannot hold encoded colours. */
final class JpegHeightmap {
  /** How far compression may tint a grey. */
  private static final int TINT = 6;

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
    try (ImageFile image = new ImageFile(file)) {
      Limits.checkHeightmap(image.width(), image.height());
      return image.pixels();
    }
  }
}
