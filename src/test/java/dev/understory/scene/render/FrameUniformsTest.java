package dev.understory.scene.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrameUniformsTest {
  private static final Pattern SPEED =
      Pattern.compile("([\\d.]+) \\* (\\w+)_TIME|(\\w+)_TIME \\* ([\\d.]+)");

  private static Vector3f clockAt(double seconds) {
    Material material = new Material(new DesktopAssetManager(true), "materials/Forest.j3md");
    FrameUniforms uniforms = new FrameUniforms();
    uniforms.shareWith(material);
    uniforms.setTime(seconds);
    return material.getParamValue("Clock");
  }

  @Test
  void afterAYearAFrameStillMovesEveryClockByItsOwnLength() {
    double year = 365.25 * 86_400;
    Vector3f moved = clockAt(year + 1 / 60.0).subtract(clockAt(year));
    assertThat(moved.x).isCloseTo(1 / 60f, within(1e-4f));
    assertThat(moved.y).isCloseTo(1 / 60f, within(1e-3f));
    assertThat(moved.z).isCloseTo(1 / 60f, within(8e-3f));
  }

  @Test
  void allThatMovesHasComeFullCircleWhenItsClockStartsAgain() throws IOException {
    Map<String, Double> cycles = Map.of("SWAY", 100.0, "FLOW", 5000.0, "CLOUD", 50_000.0);
    assertThat(clockAt(200 * Math.PI + 1).x).isCloseTo(1, within(1e-3f));
    assertThat(clockAt(5001).y).isEqualTo(1);
    assertThat(clockAt(50_001).z).isEqualTo(1);
    int found = 0;
    try (Stream<Path> files = Files.walk(Path.of("assets", "shaders"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        for (Matcher speed = SPEED.matcher(Files.readString(file)); speed.find(); found++) {
          boolean first = speed.group(1) != null;
          double turns =
              Double.parseDouble(speed.group(first ? 1 : 4))
                  * cycles.get(speed.group(first ? 2 : 3));
          assertThat(turns)
              .as("%s in %s", speed.group(), file)
              .isCloseTo(Math.rint(turns), within(1e-6));
        }
      }
    }
    assertThat(found).isGreaterThan(10);
  }
}
