package dev.understory.io.image;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.forest.GreyMap;
import dev.understory.io.Input;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.DoublePredicate;

/**
 * A painted picture as it looks on white paper: colours count by their brightness, and clear pixels
 * as white. Samples are taken as stored, with no gamma applied.
 */
public final class GreyImage {
  /** Looks at a picture's header, before its pixels are read. */
  public interface HeaderCheck {
    void check(ImageFile image) throws IOException;
  }

  private final int width;
  private final float[] greys;

  private GreyImage(BufferedImage image) {
    width = image.getWidth();
    greys = new float[width * image.getHeight()];
    // getRGB puts a gamma curve on grey samples.
    boolean grey =
        image.getColorModel().getNumColorComponents() == 1
            && !(image.getColorModel() instanceof IndexColorModel);
    float white = (1L << image.getSampleModel().getSampleSize(0)) - 1f;
    int[] argb = new int[width];
    int[] samples = new int[width];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRGB(0, y, width, 1, argb, 0, width);
      image.getRaster().getSamples(0, y, width, 1, 0, samples);
      for (int x = 0; x < width; x++) {
        float value = grey ? samples[x] / white : brightness(argb[x]);
        greys[y * width + x] = 1 - (argb[x] >>> 24) / 255f * (1 - value);
      }
    }
  }

  /**
   * Reads a mask or a density image.
   *
   * @throws BadInputException if it is damaged, or larger than a heightmap may be
   */
  public static GreyImage read(Path file) {
    return read(file, image -> Limits.checkHeightmap(image.width(), image.height()));
  }

  public static GreyImage read(Path file, HeaderCheck header) {
    Input.checkReadable(file);
    try (ImageFile image = new ImageFile(file)) {
      header.check(image);
      return new GreyImage(image.pixels());
    } catch (BadInputException e) {
      throw e.at(file);
    } catch (IOException | RuntimeException e) {
      throw Input.damaged(e, "not a whole picture", "save it again as a PNG").at(file);
    }
  }

  private static float brightness(int rgb) {
    return (2 * (rgb >> 16 & 255) + 5 * (rgb >> 8 & 255) + (rgb & 255)) / (8 * 255f);
  }

  public int width() {
    return width;
  }

  public int height() {
    return greys.length / width;
  }

  /** From 0 for black to 1 for white. */
  public float at(int x, int y) {
    return greys[y * width + x];
  }

  /** The share of the pixels whose grey passes a test. */
  public double share(DoublePredicate test) {
    int count = 0;
    for (float grey : greys) {
      count += test.test(grey) ? 1 : 0;
    }
    return (double) count / greys.length;
  }

  /** The picture as placers take it. */
  public GreyMap map() {
    return new GreyMap(width, height(), greys);
  }
}
