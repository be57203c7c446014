package dev.understory.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.terrain.heightmap.AbstractHeightMap;
import com.jme3.terrain.heightmap.FaultHeightMap;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class JmeGeneratorsTest {
  static List<TerrainGenerator> generators() {
    return List.of(new JmeHill(), new JmeFault(), new JmeFluid());
  }

  private static Settings sized(int width, int height) {
    return Settings.DEFAULTS
        .with(Extent.WIDTH, width)
        .with(Extent.HEIGHT, height)
        .with(JmeFault.FAULTS, 100);
  }

  private static HeightField make(TerrainGenerator generator, Settings settings, long seed) {
    Work work = Work.unwatched(1);
    return generator.start(settings, new Rng(seed), work).finish("", work);
  }

  private static float[] normalised(HeightField field) {
    float[] shares = field.toArray();
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (shares[i] - field.min()) / (field.max() - field.min());
    }
    return shares;
  }

  @ParameterizedTest
  @MethodSource("generators")
  void anOblongLandIsTheMiddleOfTheSquareAndHasItsMeanSlope(TerrainGenerator generator) {
    HeightField square = make(generator, sized(81, 81), 1);
    HeightField strip = make(generator, sized(81, 21), 1);
    float[] middle = Arrays.copyOfRange(square.toArray(), 30 * 81, 51 * 81);
    assertThat(normalised(strip))
        .containsExactly(normalised(new HeightField(81, 21, 2, middle)), within(1e-4f));
    assertThat(Math.toDegrees(Math.atan(strip.meanSlope()))).isCloseTo(11, within(0.01));
  }

  @ParameterizedTest
  @MethodSource("generators")
  void aHostsOwnRangeForHeightMapsChangesNothing(TerrainGenerator generator) {
    float[] usual = make(generator, sized(20, 20), 2).toArray();
    float range = AbstractHeightMap.NORMALIZE_RANGE;
    try {
      AbstractHeightMap.NORMALIZE_RANGE = 7.3f;
      assertThat(make(generator, sized(20, 20), 2).toArray()).isEqualTo(usual);
    } finally {
      AbstractHeightMap.NORMALIZE_RANGE = range;
    }
  }

  @ParameterizedTest
  @MethodSource("generators")
  void aCancelledRunStops(TerrainGenerator generator) {
    Work work = Work.unwatched(1);
    Run<HeightField> run = generator.start(sized(40, 40), new Rng(1), work);
    run.step();
    work.cancel();
    assertThatThrownBy(run::step).isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @MethodSource("generators")
  void everyStepLiesAsHighAsTheFinishedLand(TerrainGenerator generator) {
    double finished = mean(make(generator, sized(40, 40), 1));
    Run<HeightField> run = generator.start(sized(40, 40), new Rng(1), Work.unwatched(1));
    for (; !run.done(); run.step()) {
      assertThat(mean(run.snapshot())).isCloseTo(finished, within(1e-3));
    }
  }

  private static double mean(HeightField field) {
    return IntStream.range(0, field.width() * field.height())
        .mapToDouble(field::at)
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(JmeFault.Profile.class)
  void faultsAreThoseOfJmesOwnClass(JmeFault.Profile profile) throws Exception {
    Settings settings =
        sized(65, 65)
            .with(JmeFault.SHAPE, JmeFault.Shape.LINE)
            .with(JmeFault.PROFILE, profile)
            .with(JmeFault.FAULTS, 20)
            .with(JmeFault.WIDTH, 16.0);
    int line = FaultHeightMap.FAULTSHAPE_LINE;
    long seed = new Rng(3).nextLong();
    FaultHeightMap own = new FaultHeightMap(67, 20, profile.ordinal(), line, 0.2f, 1, seed);
    own.setMinRange(1);
    own.setMaxRange(7);
    own.load();
    float[] inner = new float[65 * 65];
    for (int point = 0; point < inner.length; point++) {
      inner[point] = own.getTrueHeightAtPoint(1 + point % 65, 1 + point / 65);
    }
    assertThat(normalised(make(new JmeFault(), settings, 3)))
        .containsExactly(normalised(new HeightField(65, 65, 2, inner)), within(1e-4f));
  }

  /** Among 5000 lines on 35 x 35 points, about four join a point to itself. */
  @Test
  void aFaultWithNoDirectionSpoilsNothing() {
    Settings settings =
        sized(33, 33)
            .with(JmeFault.SHAPE, JmeFault.Shape.LINE)
            .with(JmeFault.PROFILE, JmeFault.Profile.LINEAR)
            .with(JmeFault.FAULTS, 5000)
            .with(JmeFault.WIDTH, 16.0);
    assertThat(make(new JmeFault(), settings, 1).meanSlope()).isBetween(0.19, 0.2);
  }

  @Test
  void circularFaultsLeaveNoSpikeAtTheirCentres() {
    Settings settings = sized(129, 129).with(JmeFault.FAULTS, 30).with(JmeFault.WIDTH, 25.0);
    HeightField field = make(new JmeFault(), settings, 1);
    float[] blurred = field.smoothed().toArray();
    assertThat(field.toArray()).containsExactly(blurred, within(0.04f * field.max()));
  }
}
