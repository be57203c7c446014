package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.io.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever changes a world changes its checksum, and nothing else does. */
class ChecksumTest {
  private static final Level LEVEL =
      new Level("small", 3)
          .with(
              List.of(
                  "terrain.width=97",
                  "terrain.height=97",
                  "terrain.frequency=14",
                  "terrain.amplitude=9",
                  "terrain.water_level=-30",
                  "forest.placer=random",
                  "forest.density=0",
                  "undergrowth.placer=none"));
  private static final Level CAVE =
      new Level("cave", 3).with(List.of("cave.width=32", "cave.height=32"));

  private static String sum(Level level, String assignments) {
    return World.of(level.with(List.of(assignments.split(" ")))).checksum();
  }

  @ParameterizedTest
  @CsvSource({
    "terrain.cell_size=6 terrain.hollow_depth=2, terrain.cell_size=6 terrain.hollow_depth=3",
    "terrain.streams=0, terrain.streams=0.1",
    "terrain.max_step=auto, terrain.max_step=0.1",
    "forest.density=9, forest.density=9 forest.crown_scale=2",
    "undergrowth.placer=random, undergrowth.placer=random undergrowth.scale=0.9"
  })
  void waterTheStartCrownsAndUndergrowthAllCount(String one, String other) {
    assertThat(sum(LEVEL, one)).isNotEqualTo(sum(LEVEL, other));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "style=blocks",
        "crystals=3",
        "vault=2",
        "roughness=0.5",
        "dripstone=0.9",
        "pools=0.9"
      })
  void allThatFurnishesACaveCounts(String assignment) {
    assertThat(sum(CAVE, "cave." + assignment)).isNotEqualTo(World.of(CAVE).checksum());
  }

  @Test
  void aTreesFormCountsButNotTheFolderOfItsGrammar(@TempDir Path folder) throws IOException {
    List<String> sums = new ArrayList<>();
    for (String grammar : List.of("a/one.lsys", "b/one.lsys", "c/two.lsys")) {
      Path file = folder.resolve(grammar);
      Output.write(file, Output.text("axiom: F"));
      Path species =
          Files.writeString(
              file.resolveSibling("own.toml"), "grammar = '" + file.getFileName() + "'");
      sums.add(
          World.of(LEVEL.with(List.of("forest.density=9", "forest.species=" + species)))
              .checksum());
    }
    assertThat(sums.get(0)).isEqualTo(sums.get(1)).isNotEqualTo(sums.get(2));
  }
}
