package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Samples;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealGroundTest {
  private static Level sample(String name, String... settings) {
    return Levels.open(Samples.get("heightmaps/" + name).toString()).with(List.of(settings));
  }

  @Test
  void besseggenKeepsItsScaleAndShowsBothLakes() {
    Outdoors outdoors =
        World.of(
                sample(
                    "norway_besseggen.raw",
                    "terrain.cell_size=10",
                    "terrain.min_height=982",
                    "terrain.max_height=1905",
                    "forest.duration=120"))
            .outdoors()
            .orElseThrow();
    Landscape land = outdoors.landscape();
    assertThat(land.heights().area().width()).isEqualTo(1990);
    assertThat(land.heights().max()).isCloseTo(982 + 923 * 53_990 / 65_535f, within(0.01f));
    assertThat(land.water().lakes())
        .extracting(lake -> Math.round(lake.level()))
        .containsExactly(1373, 984);
    assertThat(outdoors.stand().trees())
        .hasSizeGreaterThan(100)
        .allMatch(tree -> land.water().depthAt(tree.x(), tree.z()) < 0);
  }

  @Test
  void cellsThatDifferBetweenXAndYKeepTheMapsTrueExtentAlsoWhenSaved(@TempDir Path folder)
      throws IOException {
    World world = World.of(sample("zion_srtm.tif", "forest.placer=none"));
    HeightField heights = world.outdoors().orElseThrow().landscape().heights();
    // Three seconds of arc at 37.3 degrees north are 73.9 m east and 92.5 m north.
    assertThat(heights.area().width()).isCloseTo(464 * 73.9f, within(74f));
    assertThat(heights.area().depth()).isCloseTo(456 * 92.5f, within(74f));
    assertThat(
            List.of(
                heights.at(0, 0),
                heights.at(heights.width() - 1, 0),
                heights.at(0, heights.height() - 1)))
        .containsExactly(1728f, 2685f, 1319f);
    Level again =
        LevelFile.read(
            Files.writeString(folder.resolve("saved.toml"), LevelFile.text(world.level(), folder)));
    assertThat(World.of(again).checksum()).isEqualTo(world.checksum());
  }

  @Test
  void onAMapOfSixtyKilometresTheForestGrowsAroundTheStart() {
    Outdoors outdoors =
        World.of(
                sample(
                    "montblanc_16bit.png",
                    "terrain.cell_size=93",
                    "terrain.min_height=454",
                    "terrain.max_height=4810",
                    "forest.size=400",
                    "forest.duration=120"))
            .outdoors()
            .orElseThrow();
    Spot start = outdoors.landscape().start();
    assertThat(outdoors.landscape().ground().area().width()).isEqualTo(646 * 93);
    assertThat(outdoors.stand().trees())
        .hasSizeGreaterThan(100)
        .allMatch(
            tree -> Math.abs(tree.x() - start.x()) <= 200 && Math.abs(tree.z() - start.z()) <= 200);
  }
}
