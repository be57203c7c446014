package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Whole steps of a sowing on two threads, on the default site of 1600 m with the default wind,
 * wander and cohesion. Its trees shed at every step, and its seeds sink at 2 m/s, to fill the air.
 */
@State(Scope.Thread)
public class FullSwarm {
  @Param("290000")
  public int seeds;

  private Sowing sowing;

  /** The seeds in flight, which must be as many as the benchmark says. */
  static SeedSnapshot check(Sowing sowing, int wanted) {
    SeedSnapshot flying = sowing.seeds();
    if (flying.count() != wanted) {
      throw new IllegalStateException(flying.count() + " seeds fly, and not " + wanted);
    }
    return flying;
  }

  @Setup
  public void fillTheAir() {
    Settings settings =
        Settings.DEFAULTS
            .with(SeedAgents.MAX_SEEDS, seeds)
            .with(SeedAgents.FOUNDERS, 400.0)
            .with(SeedAgents.SEEDING_INTERVAL, 0.2)
            .with(SeedAgents.FALL, 2.0);
    sowing =
        new SeedAgents().start(Plot.site(Plot.level()), settings, new Rng(1), Work.unwatched(2));
    while (sowing.seconds() < 20) {
      sowing.step();
    }
    checkFull();
  }

  @TearDown
  public void checkFull() {
    check(sowing, seeds);
  }

  @Benchmark
  public void step() {
    sowing.step();
  }
}
