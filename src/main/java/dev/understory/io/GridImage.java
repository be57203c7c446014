package dev.understory.io;

import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Cave grids as pictures, a pixel for each cell: white is floor, and black is wall. */
final class GridImage {
  /** Soft edges are rounded off, but a picture with more than this share of grey is no grid. */
  private static final double MOST_GREY = 0.25;

  private GridImage() {}

  static CaveGrid read(Path file) {
    BufferedImage image = decode(file);
    long greys = count(image, light -> light > 64 && light < 192);
    double share = (double) greys / (image.getWidth() * image.getHeight());
    if (share > MOST_GREY) {
      throw new BadInputException(
          Words.format(
              "%s: %.0f %% of the picture is neither black nor white; paint floor white and wall"
                  + " black",
              file, 100 * share));
    }
    return CaveGrid.of(image.getWidth(), image.getHeight(), (x, y) -> light(image, x, y) >= 128);
  }

  /** Whether it holds black, white and nothing else. What cannot be read as a grid does not. */
  static boolean isBlackAndWhite(Path file) {
    BufferedImage image;
    try {
      image = decode(file);
    } catch (BadInputException e) {
      return false;
    }
    return image.getSampleModel().getSampleSize(0) <= 8
        && count(image, light -> light % 255 != 0) == 0
        && count(image, light -> light == 0) > 0
        && count(image, light -> light == 255) > 0;
  }

  private static long count(BufferedImage image, IntPredicate test) {
    int width = image.getWidth();
    return IntStream.range(0, width * image.getHeight())
        .filter(i -> test.test(light(image, i % width, i / width)))
        .count();
  }

  /** From 0 to 255, as the pixel looks on white paper. */
  private static int light(BufferedImage image, int x, int y) {
    ColorModel model = image.getColorModel();
    int argb = image.getRGB(x, y);
    int light = ((argb >> 16 & 255) * 2 + (argb >> 8 & 255) * 5 + (argb & 255)) / 8;
    if (model.getNumColorComponents() == 1) {
      // getRGB would put a gamma curve on grey samples.
      light = 255 * image.getRaster().getSample(x, y, 0) / ((1 << model.getComponentSize(0)) - 1);
    }
    return 255 - (255 - light) * (argb >>> 24) / 255;
  }

  private static BufferedImage decode(Path file) {
    Input.checkExists(file);
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("unknown format");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, true, true);
        CaveGrid.checkSize(reader.getWidth(0), reader.getHeight(0));
        return reader.read(0);
      } finally {
        reader.dispose();
      }
    } catch (BadInputException e) {
      throw e.at(file);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file + ": not a whole picture (" + e.getMessage() + "); save it again as a PNG", e);
    }
  }
}
