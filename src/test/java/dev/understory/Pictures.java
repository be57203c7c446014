package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Says what a rendered picture holds, by where its colours are. */
public final class Pictures {
  private Pictures() {}

  /** The share of pixels that pass a test, in a band from and to shares of the height. */
  public static double share(
      BufferedImage picture, double top, double bottom, Predicate<Color> test) {
    int width = picture.getWidth();
    return IntStream.range(
            (int) (top * picture.getHeight()) * width, (int) (bottom * picture.getHeight()) * width)
        .map(i -> test.test(new Color(picture.getRGB(i % width, i / width))) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /** The mean difference of two pictures of one size, in levels of a colour from 0 to 255. */
  public static double difference(BufferedImage a, BufferedImage b) {
    return differences(a, b).average().orElseThrow();
  }

  /** The share of pixels that differ plainly between two pictures of one size. */
  public static double changed(BufferedImage a, BufferedImage b) {
    return differences(a, b).map(levels -> levels > 12 ? 1 : 0).average().orElseThrow();
  }

  private static DoubleStream differences(BufferedImage a, BufferedImage b) {
    int width = a.getWidth();
    return IntStream.range(0, width * a.getHeight())
        .mapToDouble(
            i -> {
              Color one = new Color(a.getRGB(i % width, i / width));
              Color other = new Color(b.getRGB(i % width, i / width));
              return (Math.abs(one.getRed() - other.getRed())
                      + Math.abs(one.getGreen() - other.getGreen())
                      + Math.abs(one.getBlue() - other.getBlue()))
                  / 3.0;
            });
  }

  /** Keeps a picture in target/screens, for a person to look at. */
  public static BufferedImage keep(BufferedImage picture, String name) {
    try {
      ImageIO.write(
          picture,
          "png",
          Files.createDirectories(Path.of("target", "screens")).resolve(name + ".png").toFile());
      return picture;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean sky(Color colour) {
    return colour.getBlue() > 130 && colour.getBlue() >= colour.getRed() - 10;
  }

  /** Needles, bark, moss and heather: lit, and with less blue than green. */
  public static boolean growth(Color colour) {
    return colour.getGreen() > 20
        && colour.getBlue() < 0.95 * colour.getGreen()
        && colour.getBlue() < 130;
  }

  /** Sky and trees above the horizon, and ground without sky below it. */
  public static void assertSkyGroundAndTrees(BufferedImage picture) {
    assertThat(share(picture, 0, 0.35, Pictures::sky)).as("sky at the top").isGreaterThan(0.04);
    assertThat(share(picture, 0, 0.35, Pictures::growth)).as("trees at the top").isGreaterThan(0.1);
    assertThat(share(picture, 0.8, 1, Pictures::growth))
        .as("ground at the bottom")
        .isGreaterThan(0.6);
    assertThat(share(picture, 0.8, 1, Pictures::sky)).as("sky at the bottom").isLessThan(0.05);
  }
}
