package dev.understory.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Lands;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErosionAndWaterTest {
  private static final GradientNoise NOISE = new GradientNoise(new Rng(1), 0.01);
  private static final HeightField HILLS =
      Lands.field(
          230,
          2,
          (x, z) ->
              Math.max(0, Math.min(1, (180 - Math.hypot(x, z)) / 40))
                  * (40 * NOISE.at(x, z) + 3 * NOISE.at(7 * x, 7 * z)));
  private static final Settings DRY =
      Settings.DEFAULTS.with(Landscape.WATER_LEVEL, OptionalDouble.of(-500));

  private static double mean(HeightField field, IntPredicate which) {
    return IntStream.range(0, field.width() * field.height())
        .filter(which)
        .mapToDouble(field::at)
        .average()
        .orElseThrow();
  }

  private static Landscape land(HeightField field, Settings settings) {
    return Landscape.of(field, settings, new Rng(1), Work.unwatched());
  }

  @Test
  void rainMovesSoilFromTheHeightsToTheValleysAndLosesNone() {
    Settings rain = DRY.with(Erosion.RAIN, 1.0);
    HeightField worn = Erosion.apply(HILLS, rain, new Rng(2), Work.unwatched(2));
    assertThat(mean(worn, point -> true)).isCloseTo(mean(HILLS, point -> true), within(1e-3));
    assertThat(mean(worn, point -> HILLS.at(point) > 10))
        .isLessThan(mean(HILLS, point -> HILLS.at(point) > 10) - 0.3);
    assertThat(mean(worn, point -> HILLS.at(point) < -10))
        .isGreaterThan(mean(HILLS, point -> HILLS.at(point) < -10) + 0.3);
    assertThat(Erosion.apply(HILLS, rain, new Rng(2), Work.unwatched(1)).toArray())
        .isEqualTo(worn.toArray());
  }

  @Test
  void aCliffWeathersToItsTalusAngle() {
    HeightField scree =
        Erosion.apply(
            Lands.field(41, 1, (x, z) -> x > 0 ? 4 : 0),
            DRY.with(Erosion.WEATHERING, 200),
            new Rng(1),
            Work.unwatched());
    assertThat(Math.toDegrees(Math.atan(scree.slopeAt(0.5, 0.2)))).isCloseTo(33, within(1.0));
    assertThat(scree.at(0, 0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "50, 9.85"})
  void aHollowFillsToItsDepthOrJustUnderItsBrim(double depth, float level) {
    HeightField crater = Lands.field(101, 4, (x, z) -> Math.min(10, 0.05 * Math.hypot(x, z)));
    assertThat(land(crater, DRY.with(Landscape.HOLLOW_DEPTH, depth)).water().lakes())
        .singleElement()
        .satisfies(lake -> assertThat(lake.level()).isCloseTo(level, within(0.01f)));
  }

  @Test
  void aStreamRunsDownTheValleyFloorAndCanBeWaded() {
    Landscape valley =
        land(
            Lands.field(201, 2, (x, z) -> 0.2 * Math.abs(x) - 0.03 * z),
            DRY.with(Landscape.STREAMS, 2.0));
    Water water = valley.water();
    for (double z = 0; z < 190; z += 10) {
      assertThat(water.depthAt(0, z)).isBetween(0.1f, 0.5f);
      assertThat(water.surfaceAt(0, z + 5)).isLessThan(water.surfaceAt(0, z));
      assertThat(water.depthAt(6, z)).isNegative();
    }
    assertThat(water.depthAt(0, -190)).as("too little drains through the head").isNegative();
    assertThat(List.of(-50, 50))
        .allMatch(x -> valley.walkableGround().reachable(valley.ground().nearestPoint(x, 150)));
  }

  @Test
  void valleysAreWetterThanRidges() {
    Water water =
        land(Lands.field(201, 4, (x, z) -> 20 * Math.cos(x / 50) - 0.02 * z), DRY).water();
    assertThat(water.moistureAt(157, 100)).isGreaterThan(0.85f);
    assertThat(water.moistureAt(20, 100)).isLessThan(0.4f);
  }
}
