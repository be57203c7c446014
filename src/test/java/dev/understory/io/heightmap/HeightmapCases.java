package dev.understory.io.heightmap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;

/** The small made-up maps among the tests' resources. */
public final class HeightmapCases {
  /** The note on a map that names no unit for its heights. */
  static final String METRES_ASSUMED = "does not name the unit of its heights: taken as metres";

  private HeightmapCases() {}

  public static Path get(String name) {
    return Path.of("src", "test", "resources", "heightmaps", name);
  }

  /** Without GDAL the test is skipped, or fails in CI. */
  static void needGdal() {
    boolean there = GdalConversion.program(System.getenv("PATH")).isPresent();
    if ("true".equals(System.getenv("CI"))) {
      assertThat(there).as("gdal_translate, which CI needs").isTrue();
    } else if (!there) {
      System.err.println("SKIPPED: a test needs gdal_translate");
      Assumptions.abort("no gdal_translate");
    }
  }

  static float[] values(StoredHeights heights) {
    float[] values = new float[heights.width() * heights.height()];
    IntStream.range(0, values.length).forEach(i -> values[i] = heights.at(i));
    return values;
  }
}
