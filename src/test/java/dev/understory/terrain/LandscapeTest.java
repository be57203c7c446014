package dev.understory.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.Lands;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class LandscapeTest {
  private static Landscape surveyed(HeightField field) {
    return Landscape.of(
        field,
        Settings.DEFAULTS.with(Landscape.WATER_LEVEL, OptionalDouble.of(-100)),
        new Rng(1),
        Work.unwatched());
  }

  @Test
  void aCellIsSplitFromSouthWestToNorthEast() {
    HeightField field = new HeightField(2, 2, 2, new float[] {8, 0, 0, 4});
    assertThat(field.heightAt(0, 0)).isZero();
    assertThat(field.heightAt(-0.5, -0.5)).isEqualTo(4);
    assertThat(field.heightAt(0.5, 0.5)).isEqualTo(2);
  }

  @Test
  void aStepOfExactlyMaxStepIsCrossedAndAHigherOneIsNot() {
    HeightField pillar = Lands.field(100, 1, (x, z) -> x > 0 && x < 1 && z > 0 && z < 1 ? 0.5 : 0);
    assertThat(Traversability.percent(pillar, 0.5, new Rng(1))).isEqualTo(100);
    assertThat(Traversability.percent(pillar, 0.49, new Rng(1))).isEqualTo(99.99);
  }

  @Test
  void theStartIsInTheLargestRegionEvenWhenTheMiddleIsNot() {
    Landscape mesa = Lands.dry(Lands.field(101, 2, (x, z) -> Math.hypot(x, z) < 40 ? 30 : 0));
    assertThat(mesa.start().y()).isZero();
  }

  @Test
  void theStartIsDryEvenWhenMostOfTheMapIsNot() {
    Landscape island =
        Lands.flooded(Lands.field(101, 2, (x, z) -> 5 - 0.2 * Math.hypot(x - 70, z + 70)), 0);
    assertThat(island.water().depthAt(island.start().x(), island.start().z())).isNegative();
  }

  @Test
  void aDrownedMapIsRefused() {
    assertThatThrownBy(() -> Lands.flooded(Lands.field(9, 1, (x, z) -> x), 50))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no dry ground");
  }

  @Test
  void aRouteGoesRoundWater() {
    Landscape land = Lands.flooded(Lands.field(41, 2, (x, z) -> 0.1 * Math.hypot(x, z)), 2);
    int[] route = land.walkableGround().route(20 * 41, 20 * 41 + 40);
    assertThat(route).startsWith(20 * 41).endsWith(20 * 41 + 40).hasSize(61);
    assertThat(Arrays.stream(route)).allMatch(point -> land.ground().at(point) >= 2);
  }

  @Test
  void aLevelFloorInAHollowIsALakeWithABed() {
    Landscape land = surveyed(Lands.field(61, 10, (x, z) -> Math.max(20, 0.2 * Math.hypot(x, z))));
    assertThat(land.water().lakes())
        .singleElement()
        .satisfies(lake -> assertThat(lake.level()).isEqualTo(20));
    assertThat(land.water().depthAt(0, 0)).isGreaterThan(3);
    assertThat(land.heights().min()).isEqualTo(20);
  }

  @Test
  void plateausTerracesAndPlainsAreNoLakes() {
    assertThat(
            surveyed(Lands.field(61, 10, (x, z) -> -Math.max(20, 0.2 * Math.hypot(x, z))))
                .water()
                .lakes())
        .isEmpty();
    assertThat(
            surveyed(Lands.field(61, 10, (x, z) -> x < -290 ? -20 : Math.floor(x / 100)))
                .water()
                .lakes())
        .isEmpty();
    assertThat(surveyed(Lands.field(61, 10, (x, z) -> 0)).water().lakes()).isEmpty();
  }
}
