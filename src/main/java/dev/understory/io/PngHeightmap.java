package dev.understory.io;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.terrain.HeightField;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Grey PNG heightmaps of 8 or 16 bits. Samples are read as stored, with no gamma applied. */
public final class PngHeightmap {
  private PngHeightmap() {}

  /** Reads a grey image, also one that is stored as colours or with a palette. */
  public static StoredHeights read(Path file) {
    Input.checkExists(file);
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in, true, true);
      Limits.checkHeightmap(reader.getWidth(0), reader.getHeight(0));
      return greys(reader.read(0));
    } catch (BadInputException e) {
      throw e.at(file);
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new BadInputException(
          file + ": not a whole PNG image (" + e.getMessage() + "); save or download it again", e);
    } finally {
      reader.dispose();
    }
  }

  private static StoredHeights greys(BufferedImage image) {
    Raster raster = image.getRaster();
    int width = raster.getWidth();
    int bands = raster.getNumBands();
    IndexColorModel palette = image.getColorModel() instanceof IndexColorModel model ? model : null;
    float[] values = new float[width * raster.getHeight()];
    int[] samples = new int[width * bands];
    for (int row = 0; row < raster.getHeight(); row++) {
      raster.getPixels(0, row, width, 1, samples);
      for (int column = 0; column < width; column++) {
        int first = column * bands;
        int value = samples[first];
        boolean grey = bands < 3 || (value == samples[first + 1] && value == samples[first + 2]);
        if (palette != null) {
          int red = palette.getRed(value);
          grey = red == palette.getGreen(value) && red == palette.getBlue(value);
          value = red;
        }
        if (!grey) {
          throw new BadInputException(
              Words.format(
                  "the pixel at column %d, row %d has a colour, so this is no plain heightmap; save"
                      + " it as a grey PNG",
                  column, row));
        }
        values[row * width + column] = value;
      }
    }
    int bits = palette != null ? 8 : raster.getSampleModel().getSampleSize(0);
    return new StoredHeights(width, raster.getHeight(), bits, values);
  }

  /** A 16-bit grey PNG in which black is the field's lowest point and white its highest. */
  public static Output.Content of(HeightField field) {
    return out -> {
      BufferedImage image =
          new BufferedImage(field.width(), field.height(), BufferedImage.TYPE_USHORT_GRAY);
      double relief = (double) field.max() - field.min();
      double scale = relief > 0 ? 65_535 / relief : 0;
      int[] samples = new int[field.width()];
      for (int row = 0; row < field.height(); row++) {
        for (int column = 0; column < samples.length; column++) {
          samples[column] =
              (int) Math.round(((double) field.at(column, row) - field.min()) * scale);
        }
        image.getRaster().setPixels(0, row, samples.length, 1, samples);
      }
      Output.png(image).writeTo(out);
    };
  }
}
