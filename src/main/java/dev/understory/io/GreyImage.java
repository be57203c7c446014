package dev.understory.io;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.forest.GreyMap;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * Reads a painted mask or density image. Colours count by their mean, and clear pixels as white.
 */
public final class GreyImage {
  private GreyImage() {}

  /** Reads any image that ImageIO knows. Samples are taken as stored, with no gamma applied. */
  public static GreyMap read(Path file) {
    Input.checkExists(file);
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new BadInputException("not an image; save it as a PNG");
      }
      ImageReader reader = readers.next();
      reader.setInput(in, true, true);
      Limits.checkHeightmap(reader.getWidth(0), reader.getHeight(0));
      return greys(reader.read(0));
    } catch (BadInputException e) {
      throw e.at(file);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file + ": not a whole image (" + e.getMessage() + "); save it again as a PNG", e);
    }
  }

  private static GreyMap greys(BufferedImage image) {
    int width = image.getWidth();
    boolean grey =
        image.getColorModel().getNumColorComponents() == 1
            && !(image.getColorModel() instanceof IndexColorModel);
    float white = (1L << image.getSampleModel().getSampleSize(0)) - 1f;
    float[] greys = new float[width * image.getHeight()];
    for (int i = 0; i < greys.length; i++) {
      int argb = image.getRGB(i % width, i / width);
      float value =
          grey
              ? image.getRaster().getSample(i % width, i / width, 0) / white
              : ((argb >> 16 & 0xFF) + (argb >> 8 & 0xFF) + (argb & 0xFF)) / 765f;
      greys[i] = 1 - (argb >>> 24) / 255f * (1 - value);
    }
    return new GreyMap(width, image.getHeight(), greys);
  }
}
