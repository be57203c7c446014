package dev.understory.bench;

import com.jme3.terrain.heightmap.MidpointDisplacementHeightMap;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.DiamondSquare;
import dev.understory.terrain.Extent;
import dev.understory.terrain.HeightField;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Midpoint displacement of a new field of 1025 x 1025 points. */
@State(Scope.Thread)
public class DiamondSquarePair {
  private static final int SIDE = 1025;

  private final Settings settings =
      Settings.DEFAULTS.with(Extent.WIDTH, SIDE).with(Extent.HEIGHT, SIDE);
  private int seed;

  @Benchmark
  public HeightField ours() {
    Work work = Work.unwatched(1);
    return new DiamondSquare().start(settings, new Rng(seed++), work).finish("", work);
  }

  @Benchmark
  public float[] peer() {
    return new MidpointDisplacementHeightMap(SIDE, 1, 0.5f, seed++).getHeightMap();
  }
}
