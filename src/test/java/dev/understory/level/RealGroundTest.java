package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Samples;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.List;
import org.junit.jupiter.api.Test;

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
