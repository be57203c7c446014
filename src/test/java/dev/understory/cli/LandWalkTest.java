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

  @Test
  void aTrekLeadsFarThroughZion() throws IOException {
    JsonNode walk =
        Outcome.of(
                "walk",
                Samples.get("heightmaps/zion_srtm.tif"),
                "--set",
                "forest.size=100",
                "--distance",
                1500,
                "--json")
            .json();
    assertThat(walk.get("farthest").asDouble()).isBetween(1500.0, 1520.0);
    assertThat(walk.get("falls").asInt() + walk.get("stuck").asInt()).isZero();
  }

  @Test
  void aTrekPastTheEdgeOfTheMapIsRefused() {
    Outcome outcome =
        Outcome.of("walk", "highlands", "--set", "forest.placer=none", "--distance", 5000);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("no way on foot was found that leads 5,000 m");
  }
}
