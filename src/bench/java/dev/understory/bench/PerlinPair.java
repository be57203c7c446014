package dev.understory.bench;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Extent;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Perlin;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import squidpony.squidmath.FastNoise;

/** Six octaves of gradient noise into a new field of 1025 x 1025 points. */
@State(Scope.Thread)
public class PerlinPair {
  private static final int SIDE = 1025;
  private static final int OCTAVES = 6;

  private final Settings settings =
      Settings.DEFAULTS
          .with(Extent.WIDTH, SIDE)
          .with(Extent.HEIGHT, SIDE)
          .with(Perlin.OCTAVES, OCTAVES);
  private final float frequency =
      (float) (settings.get(Perlin.FREQUENCY) / 1000 * settings.get(Extent.CELL_SIZE));
  private int seed;

  @Benchmark
  public HeightField ours() {
    Work work = Work.unwatched(1);
    return new Perlin().start(settings, new Rng(seed++), work).finish("", work);
  }

  @Benchmark
  public float[] peer() {
    FastNoise noise = new FastNoise(seed++, frequency, FastNoise.PERLIN_FRACTAL, OCTAVES);
    float[] heights = new float[SIDE * SIDE];
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        heights[row * SIDE + column] = noise.getConfiguredNoise(column, row);
      }
    }
    return heights;
  }
}
