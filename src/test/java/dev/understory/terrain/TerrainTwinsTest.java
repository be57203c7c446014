package dev.understory.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The tuned kernels of the terrain, each held against a plain twin. */
class TerrainTwinsTest {
  private static final Work WORK = Work.unwatched(2);

  private static Settings anySize(Rng rng) {
    return Settings.DEFAULTS
        .with(Extent.WIDTH, 2 + rng.nextInt(90))
        .with(Extent.HEIGHT, 2 + rng.nextInt(90));
  }

  private static void assertSame(HeightField field, float[] expected, float tolerance) {
    float[] heights = field.toArray();
    assertThat(
            IntStream.range(0, expected.length)
                .mapToDouble(i -> Math.abs(heights[i] - expected[i]))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(tolerance);
    Arrays.sort(heights);
    assertThat(new float[] {field.min(), field.max()})
        .containsExactly(heights[0], heights[heights.length - 1]);
  }

  @Property(seed = "1", tries = 40)
  void perlinByRowsIsTheSumOfItsNoisesPointByPoint(
      @ForAll long seed, @ForAll Perlin.Shape shape, @ForAll boolean warped) {
    Rng rng = new Rng(seed);
    double perPoint = Math.pow(10, rng.between(-2.5, warped ? -1.5 : 0));
    double warp = warped ? 9 : 0;
    Settings settings =
        anySize(rng)
            .with(Perlin.FREQUENCY, 500 * perPoint)
            .with(Perlin.SHAPE, shape)
            .with(Perlin.OCTAVES, 4)
            .with(Perlin.WARP, 2 * warp);
    HeightField field = new Perlin().start(settings, rng, WORK).finish("", WORK);

    GradientNoise pushX = new GradientNoise(rng.fork("warp x"), perPoint);
    GradientNoise pushZ = new GradientNoise(rng.fork("warp z"), perPoint);
    float[] expected = new float[field.width() * field.height()];
    for (int octave = 0; octave < 4; octave++) {
      GradientNoise noise = new GradientNoise(rng.fork(octave), perPoint * (1 << octave));
      for (int i = 0; i < expected.length; i++) {
        int x = i % field.width();
        int z = i / field.width();
        double value = noise.at(x + warp * pushX.at(x, z), z + warp * pushZ.at(x, z));
        double shaped =
            switch (shape) {
              case PLAIN -> value;
              case RIDGED -> 0.5 - 2 * Math.abs(value);
              case BILLOWY -> 2 * Math.abs(value) - 0.5;
            };
        expected[i] += (float) (55 * Math.pow(0.46, octave) * shaped);
      }
    }
    assertSame(field, expected, 1e-3f);
  }

  @Property(seed = "2", tries = 40)
  void valueNoiseByRowsIsSixteenLatticeValuesAPoint(
      @ForAll long seed, @ForAll ValueNoise.Interpolation curve) {
    Rng rng = new Rng(seed);
    double spacing = rng.between(1, 30);
    Settings settings =
        anySize(rng)
            .with(ValueNoise.SPACING, spacing)
            .with(ValueNoise.OCTAVES, 3)
            .with(ValueNoise.INTERPOLATION, curve);
    HeightField field = new ValueNoise().start(settings, rng, WORK).finish("", WORK);

    float[] expected = new float[field.width() * field.height()];
    for (int octave = 0; octave < 3; octave++) {
      Rng stream = rng.fork(octave);
      double shiftX = stream.nextDouble();
      double shiftZ = stream.nextDouble();
      long lattice = stream.nextLong();
      for (int i = 0; i < expected.length; i++) {
        double u = i % field.width() / (spacing / (1 << octave)) + shiftX;
        double v = i / field.width() / (spacing / (1 << octave)) + shiftZ;
        for (int tap = 0; tap < 16; tap++) {
          double value =
              2 * Rng.unit(Rng.hash(lattice, (long) u - 1 + tap % 4, (long) v - 1 + tap / 4)) - 1;
          double weight = curve.weights(u % 1)[tap % 4] * curve.weights(v % 1)[tap / 4];
          expected[i] += (float) (36 * Math.pow(0.46, octave) * weight * value);
        }
      }
    }
    assertSame(field, expected, 1e-3f);
  }

  @Property(seed = "3", tries = 12)
  void diamondSquareInBandsIsTheTextbooksInPlace(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int levels) {
    int side = (1 << levels) + 1;
    Settings settings = Settings.DEFAULTS.with(Extent.WIDTH, side).with(Extent.HEIGHT, side);
    HeightField field = new DiamondSquare().start(settings, new Rng(seed), WORK).finish("", WORK);

    long offsets = new Rng(seed).nextLong();
    float[] expected = new float[side * side];
    int[][] corners = {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}};
    int[][] sides = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    for (int level = 1; level <= levels; level++) {
      int half = 1 << (levels - level);
      for (int odd = 2; odd >= 1; odd--) {
        for (int i = 0; i < expected.length; i++) {
          int x = i % side;
          int z = i / side;
          if (x % half == 0 && z % half == 0 && x / half % 2 + z / half % 2 == odd) {
            double luck = Rng.unit(Rng.hash(offsets + level, x / half, z / half)) - 0.5;
            expected[i] =
                mean(expected, side, x, z, half, odd == 2 ? corners : sides)
                    + (float) (0.65 * 260 / (1 << (level - 1)) * luck);
          }
        }
      }
    }
    assertSame(field, expected, 1e-4f);
  }

  private static float mean(float[] heights, int side, int x, int z, int reach, int[][] ways) {
    float sum = 0;
    int count = 0;
    for (int[] way : ways) {
      int column = x + reach * way[0];
      int row = z + reach * way[1];
      if (column >= 0 && row >= 0 && column < side && row < side) {
        sum += heights[row * side + column];
        count++;
      }
    }
    return sum / count;
  }

  /** Rough ground in few steps, so that it is full of pits, ties and level stretches. */
  private static HeightField rubble(Rng rng) {
    int width = 2 + rng.nextInt(40);
    float[] heights = new float[width * (2 + rng.nextInt(40))];
    int steps = 1 << rng.nextInt(10);
    for (int i = 0; i < heights.length; i++) {
      heights[i] = rng.nextInt(steps);
    }
    return new HeightField(width, heights.length / width, 1, heights);
  }

  private static BitSet someSinks(HeightField field, Rng rng) {
    BitSet sinks = new BitSet();
    for (int i = rng.nextInt(3); i > 0; i--) {
      sinks.set(rng.nextInt(field.width() * field.height()));
    }
    return sinks;
  }

  /** Planchon and Darboux's way: flood it all, and let water run off until none does. */
  private static float[] drained(HeightField field, BitSet sinks) {
    int width = field.width();
    float[] water = field.toArray();
    BitSet inland = new BitSet();
    for (int i = width; i < water.length - width; i++) {
      if (i % width > 0 && i % width < width - 1 && !sinks.get(i)) {
        inland.set(i);
        water[i] = Float.MAX_VALUE;
      }
    }
    for (float[] before = null; !Arrays.equals(before, water); ) {
      before = water.clone();
      for (int i : inland.stream().toArray()) {
        for (int j = 0; j < 9; j++) {
          water[i] =
              Math.min(water[i], Math.max(field.at(i), water[i + (j / 3 - 1) * width + j % 3 - 1]));
        }
      }
    }
    return water;
  }

  @Property(seed = "4", tries = 150)
  void joiningBasinsFillsHollowsAsDrainingAFloodDoes(@ForAll long seed) {
    Rng rng = new Rng(seed);
    HeightField field = rubble(rng);
    BitSet sinks = someSinks(field, rng);
    assertThat(DepressionFill.fill(field, Drainage.outlets(field, sinks), WORK))
        .isEqualTo(drained(field, sinks));
  }

  @Property(seed = "5", tries = 100)
  void allWaterRunsToAnOutletAndNeverUphill(@ForAll long seed) {
    Rng rng = new Rng(seed);
    HeightField field = rubble(rng);
    BitSet sinks = someSinks(field, rng);
    float[] filled = drained(field, sinks);
    Drainage drainage = new Drainage(field, sinks, WORK);
    BitSet visited = new BitSet();
    BitSet ends = new BitSet();
    drainage.upstream(
        point -> {
          int to = drainage.receiver(point);
          ends.set(point, to == Drainage.OUTLET);
          visited.set(
              point, to == Drainage.OUTLET || (visited.get(to) && filled[to] <= filled[point]));
        });
    assertThat(visited.cardinality()).isEqualTo(filled.length);
    assertThat(ends).isEqualTo(Drainage.outlets(field, sinks));
    int[] catchments = drainage.catchments();
    assertThat(ends.stream().map(end -> catchments[end]).sum()).isEqualTo(filled.length);
  }

  @Property(seed = "6", tries = 200)
  void aFillByStretchesReachesWhatOnePointByPointDoes(@ForAll long seed) {
    Rng rng = new Rng(seed);
    HeightField field = rubble(rng);
    double maxStep = rng.between(0, 0.7) * field.max();
    FloodFill plain =
        new FloodFill(field, (a, b) -> Math.abs(field.at(a) - field.at(b)) <= maxStep);
    BitSet expected = new BitSet();
    plain.from(0, expected);
    Rng starts = new Rng(seed);
    for (int i = 0; i < 3; i++) {
      plain.from(starts.nextInt(field.width() * field.height()), expected);
    }
    assertThat(Traversability.reached(field, maxStep, new Rng(seed))).isEqualTo(expected);
  }
}
