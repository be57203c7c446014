package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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
