package dev.understory.bench;

import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Caves;
import dev.understory.cave.Cellular;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import squidpony.squidmath.CellularAutomaton;
import squidpony.squidmath.DiverRNG;
import squidpony.squidmath.GreasedRegion;

/** A random fill of 53 % floor, and five passes of the rule "five or more of nine". */
@State(Scope.Thread)
public class CellularPair {
  private static final int PASSES = 5;

  @Param("128")
  public int side;

  private Settings settings = Settings.DEFAULTS;
  private int seed;

  @Setup
  public void setUp() {
    settings =
        settings
            .with(CaveGenerator.WIDTH, side)
            .with(CaveGenerator.HEIGHT, side)
            .with(Cellular.PASSES, PASSES);
  }

  @Benchmark
  public CaveGrid ours() {
    Work work = Work.unwatched(1);
    return Caves.CELLULAR.start(settings, new Rng(seed++), work).finish("", work);
  }

  @Benchmark
  public GreasedRegion peer() {
    CellularAutomaton automaton =
        new CellularAutomaton(new GreasedRegion(new DiverRNG(seed++), 0.53, side, side));
    for (int pass = 0; pass < PASSES; pass++) {
      automaton.runBasicSmoothing();
    }
    return automaton.current;
  }
}
