package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.Samples;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real capsule on whole maps. */
class LandWalkTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theWalkerReachesEveryGoalOfThePineForest(int seed) throws IOException {
    assertWalked(Outcome.of("walk", "pine-forest", "--seed", seed, "--json").json());
  }

  @Test
  void theWalkerReachesEveryGoalOnBesseggen() throws IOException {
    Path map = Samples.get("heightmaps/norway_besseggen.raw");
    assertWalked(Outcome.of("walk", map, "--json").json());
    assertWalked(
        Outcome.of(
                "walk",
                map,
                "--json",
                "--set",
                "terrain.min_height=982",
                "--set",
                "terrain.max_height=1905")
            .json());
  }

  private static void assertWalked(JsonNode walk) {
    assertThat(walk.get("reached").asInt())
        .isEqualTo(walk.get("goals").asInt())
        .isGreaterThanOrEqualTo(5);
    assertThat(walk.get("falls").asInt() + walk.get("stuck").asInt()).isZero();
    assertThat(walk.get("metres").asDouble()).isGreaterThan(3000);
  }
}
