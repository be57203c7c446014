package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.image.GreyImage;
import dev.understory.io.image.ImageFile;
import java.io.IOException;
import java.nio.file.Path;

/** Cave grids as pictures, a pixel for each cell: white is floor, and black is wall. */
final class GridImage {
  /** Soft edges are rounded off, but a picture with more than this share of grey is no grid. */
  private static final double MOST_GREY = 0.25;

  private GridImage() {}

  static CaveGrid read(Path file) {
    GreyImage image = GreyImage.read(file, GridImage::checkSize);
    double share = image.share(grey -> Math.abs(grey - 0.5) < 0.247);
    if (share > MOST_GREY) {
      throw new BadInputException(
          Words.format(
              "%s: %.0f %% of the picture is neither black nor white; paint floor white and wall"
                  + " black",
              file, 100 * share));
    }
    return CaveGrid.of(image.width(), image.height(), (x, y) -> image.at(x, y) >= 0.5);
  }

  /** Whether it holds black, white and nothing else. What cannot be read as a grid does not. */
  static boolean isBlackAndWhite(Path file) {
    GreyImage image;
    try {
      image = GreyImage.read(file, GridImage::checkSizeAndDepth);
    } catch (BadInputException e) {
      return false;
    }
    double black = image.share(grey -> grey == 0);
    return black > 0 && black < 1 && image.share(grey -> grey != 0 && grey != 1) == 0;
  }

  private static void checkSize(ImageFile image) throws IOException {
    CaveGrid.checkSize(image.width(), image.height());
  }

  private static void checkSizeAndDepth(ImageFile image) throws IOException {
    checkSize(image);
    if (image.depth() > 8) {
      throw new IOException("so many shades are meant as heights");
    }
  }
}
