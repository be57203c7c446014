package dev.understory.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.level.LSystemTerrain;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TerrainGeneratorsTest {
  private static final List<TerrainGenerator> GENERATORS =
      List.of(
          new Perlin(),
          new ValueNoise(),
          new DiamondSquare(),
          new JmeHill(),
          new JmeFault(),
          new JmeFluid(),
          new LSystemTerrain());

  private static Settings sized(int width, int height) {
    return Settings.DEFAULTS
        .with(Extent.WIDTH, width)
        .with(Extent.HEIGHT, height)
        .with(JmeFault.FAULTS, 40);
  }

  private static HeightField make(
      TerrainGenerator generator, Settings settings, long seed, int threads) {
    Work work = Work.unwatched(threads);
    return generator.start(settings, new Rng(seed), work).finish("", work);
  }

  @Property(seed = "2", tries = 40)
  void anySizeGivesOneFieldOnAnyThreadCountWatchedOrNot(
      @ForAll @IntRange(min = 2, max = 70) int width,
      @ForAll @IntRange(min = 2, max = 70) int height,
      @ForAll long seed) {
    for (TerrainGenerator generator : GENERATORS) {
      HeightField field = make(generator, sized(width, height), seed, 1);
      Run<HeightField> watched =
          generator.start(sized(width, height), new Rng(seed), Work.unwatched(2));
      while (!watched.done()) {
        assertThat(watched.snapshot().width()).isEqualTo(width);
        watched.step();
      }
      assertThat(field.height()).isEqualTo(height);
      assertThat(field.max() - field.min()).isFinite();
      assertThat(watched.snapshot().toArray()).isEqualTo(field.toArray());
    }
  }

  @Test
  void anotherSeedGivesAnotherField() {
    for (TerrainGenerator generator : GENERATORS) {
      assertThat(make(generator, sized(9, 9), 1, 1).toArray())
          .isNotEqualTo(make(generator, sized(9, 9), 2, 1).toArray());
    }
  }

  @Property(seed = "3", tries = 60)
  void diamondSquareOfAnySizeIsACropOfTheWholeSquare(
      @ForAll @IntRange(min = 66, max = 129) int width,
      @ForAll @IntRange(min = 2, max = 129) int height) {
    HeightField whole = make(new DiamondSquare(), sized(129, 129), 4, 1);
    HeightField crop = make(new DiamondSquare(), sized(width, height), 4, 1);
    float[] expected = new float[width * height];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = whole.at(i % width, i / width);
    }
    assertThat(crop.toArray()).isEqualTo(expected);
  }

  @Test
  void ridgesAreBillowsUpsideDownAndAWarpMovesTheLand() {
    Settings plain = sized(40, 40);
    HeightField ridged = make(new Perlin(), plain.with(Perlin.SHAPE, Perlin.Shape.RIDGED), 1, 1);
    HeightField billowy = make(new Perlin(), plain.with(Perlin.SHAPE, Perlin.Shape.BILLOWY), 1, 1);
    assertThat(ridged.max()).isEqualTo(-billowy.min()).isGreaterThan(ridged.min());
    assertThat(make(new Perlin(), plain.with(Perlin.WARP, 80.0), 1, 1).toArray())
        .isNotEqualTo(make(new Perlin(), plain, 1, 1).toArray());
  }

  @ParameterizedTest
  @EnumSource(ValueNoise.Interpolation.class)
  void everyInterpolationPassesThroughItsLatticeAndKeepsALevel(ValueNoise.Interpolation curve) {
    assertThat(curve.weights(0)).containsExactly(new double[] {0, 1, 0, 0}, within(1e-12));
    assertThat(curve.weights(1)).containsExactly(new double[] {0, 0, 1, 0}, within(1e-12));
    assertThat(Arrays.stream(curve.weights(0.3)).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aSizePastTheLimitIsRefused() {
    assertThatThrownBy(() -> make(new Perlin(), sized(8194, 8193), 1, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("8193 x 8193");
  }
}
