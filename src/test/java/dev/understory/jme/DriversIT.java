package dev.understory.jme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.ChildJvm;
import dev.understory.Pictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other OpenGL drivers, as {@code tools/with-driver} stands in for them, draw what Mesa does. */
@Tag("window")
@EnabledOnOs(OS.LINUX)
class DriversIT {
  @BeforeAll
  static void drawWithMesa() throws Exception {
    ChildJvm.run(List.of("env", "LIBGL_ALWAYS_SOFTWARE=1"), DriverPictures.class, "driver-mesa");
  }

  private static BufferedImage picture(String driver, String kind) throws IOException {
    return ImageIO.read(
        Path.of("target", "screens", "driver-" + driver + "-" + kind + ".png").toFile());
  }

  @ParameterizedTest
  @ValueSource(strings = {"apple", "reordered"})
  void givesTheSamePictures(String driver) throws Exception {
    ChildJvm.run(
        List.of("env", "LIBGL_ALWAYS_SOFTWARE=1", "tools/with-driver", driver),
        DriverPictures.class,
        "driver-" + driver);
    for (String kind : DriverPictures.KINDS) {
      BufferedImage usual = picture("mesa", kind);
      int[] colours =
          usual.getRGB(0, 0, usual.getWidth(), usual.getHeight(), null, 0, usual.getWidth());
      assertThat(Arrays.stream(colours).distinct().count()).as(kind).isGreaterThan(1000);
      assertThat(Pictures.difference(usual, picture(driver, kind))).as(kind).isLessThan(0.01);
    }
  }
}
