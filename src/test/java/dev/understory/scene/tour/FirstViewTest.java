package dev.understory.scene.tour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import dev.understory.terrain.Water;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstViewTest {
  private static Outdoors wood(long seed, String... more) {
    List<String> small =
        List.of("terrain.width=161", "terrain.height=161", "forest.placer=dart-throwing");
    return World.of(Levels.open("pine-forest").with(small).with(List.of(more)).withSeed(seed))
        .outdoors()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void standsOnWalkableGroundWithNoTrunkInTheFace(long seed) {
    Outdoors outdoors = wood(seed);
    Spot view = FirstView.of(outdoors);
    Landscape land = outdoors.landscape();

    assertThat(land.walkableGround().reachable(land.ground().nearestPoint(view.x(), view.z())))
        .isTrue();
    assertThat(land.water().depthAt(view.x(), view.z())).isNegative();
    assertThat(outdoors.stand().trees())
        .hasSizeGreaterThan(500)
        .noneMatch(
            tree -> {
              double east = tree.x() - view.x();
              double south = tree.z() - view.z();
              double range = Math.hypot(east, south);
              double ahead = east * view.aheadX() + south * view.aheadZ();
              return range < 2 || (range < 12 && ahead > range * Math.cos(Math.toRadians(15)));
            });
  }

  @Test
  void facesWaterThatIsNear() {
    Outdoors outdoors = wood(2);
    Spot view = FirstView.of(outdoors);
    Water water = outdoors.landscape().water();

    assertThat(IntStream.range(5, 60))
        .anyMatch(
            metres ->
                water.depthAt(view.x() + metres * view.aheadX(), view.z() + metres * view.aheadZ())
                    > 0);
  }

  @Test
  void keepsTheStartOnAMapWithNoRoom() {
    Outdoors outdoors = wood(1, "terrain.width=4", "terrain.height=4");

    assertThat(FirstView.of(outdoors)).isEqualTo(outdoors.landscape().start());
  }
}
