package dev.understory.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ForestGroundTest {
  @Test
  void aHillThatIsTooSteepStaysBareInEveryRun() {
    float[] heights = new float[81 * 81];
    for (int point = 0; point < heights.length; point++) {
      heights[point] = 30 * Math.max(0, 20 - point % 81);
    }
    ForestGround ground =
        new ForestGround(
            "wall",
            new HeightField(81, 81, 10, heights),
            Settings.DEFAULTS.with(Landscape.WATER_LEVEL, OptionalDouble.of(-1)));
    JsonNode usual =
        ForestStudy.run(new Trials(3, 1), ground, Optional.empty(), Work.unwatched())
            .summary()
            .at("/rows/0");
    for (JsonNode row : usual.get("bare_share")) {
      assertThat(List.of(row.get(0), row.get(1))).allMatch(share -> share.asDouble() == 1);
    }
    assertThat(usual.at("/bare_share/6/7").asDouble()).isZero();
    assertThat(usual.get("bare_zones").asInt()).isBetween(24, 72);
  }

  @Test
  void aMapThatIsSmallerThanTheExperimentIsRefused() {
    Level small = new Level("small", 1).with(List.of("terrain.width=65", "terrain.height=65"));
    assertThatThrownBy(() -> ForestGround.of(small, Work.unwatched()))
        .hasMessageContaining("128 x 128 m, and the study needs 800 m");
  }
}
