package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Ten thousand seeds over a forest of the published size, with the game's settings. Ours is a whole
 * step of the sowing, and the peer is the search for neighbours alone, which favours the peer.
 */
@State(Scope.Thread)
public class SwarmPair {
  private static final int SEEDS = 10_000;

  private final Settings settings =
      Settings.DEFAULTS.with(SeedAgents.MAX_SEEDS, SEEDS).with(SeedAgents.FOUNDERS, 150.0);
  private final Sowing sowing =
      new SeedAgents()
          .start(Plot.site(Plot.level("forest.size=800")), settings, new Rng(1), Work.unwatched(1));
  private final float radius = settings.get(SeedAgents.NEIGHBOUR_RADIUS).floatValue();
  private final SeedArrays seeds = new SeedArrays();

  @Setup
  public void fillTheAir() {
    while (sowing.seconds() < 60) {
      sowing.step();
    }
    SeedSnapshot flying = FullSwarm.check(sowing, SEEDS);
    seeds.reserve(SEEDS);
    for (; seeds.count < SEEDS; seeds.count++) {
      seeds.x[seeds.count] = flying.positions()[3 * seeds.count];
      seeds.y[seeds.count] = flying.positions()[3 * seeds.count + 1];
      seeds.z[seeds.count] = flying.positions()[3 * seeds.count + 2];
    }
  }

  @Benchmark
  public void ours() {
    sowing.step();
  }

  @Benchmark
  public SeedArrays peer() {
    for (int i = 0; i < SEEDS; i++) {
      float[] pull = AllPairs.towardsNeighbours(seeds, i, radius);
      seeds.east[i] = pull[0];
      seeds.south[i] = pull[1];
    }
    return seeds;
  }
}
