package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.Pictures;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The finished jar draws both styles, with multisampling. */
@Tag("window")
class CaveShotIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cave", "mine"})
  void firstViewIsDarkButReadableAndLitByCrystals(String level) throws Exception {
    Outcome.ofJar(
            folder, "shot", level, "--out", "a.png", "--size", "320x180", "--frames", "1", "--json")
        .json();
    BufferedImage picture = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(Pictures.share(picture, 0, 1, colour -> colour.getGreen() < 110))
        .as("dark")
        .isGreaterThan(0.6);
    assertThat(Pictures.share(picture, 0, 1, colour -> colour.getGreen() > 20))
        .as("readable")
        .isGreaterThan(0.95);
    assertThat(Pictures.share(picture, 0, 1, colour -> colour.getBlue() > colour.getRed() + 70))
        .as("crystal light")
        .isGreaterThan(0.01);
  }
}
