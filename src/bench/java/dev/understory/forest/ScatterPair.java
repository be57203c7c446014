package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The same run of scatter, to about 20,000 plants, with a grid and with a check of all pairs. */
@State(Scope.Thread)
public class ScatterPair {
  private final Site site = Plot.site(Plot.level("forest.size=1070"));
  private final Work work = Work.unwatched(1);

  @Setup
  public void checkSize() {
    int plants = ours().trees().size();
    if (Math.abs(plants - 20_000) > 1000) {
      throw new IllegalStateException("the benchmark is of 20,000 plants, and made " + plants);
    }
  }

  @Benchmark
  public Stand ours() {
    return new Scatter().start(site, Settings.DEFAULTS, new Rng(1), work).finish("", work);
  }

  @Benchmark
  public Stand peer() {
    ScatterRun run = new ScatterRun(site, Settings.DEFAULTS, new AllPairs(), new Rng(1), work);
    run.sowAtRandom(OptionalDouble.empty());
    return run.finish("", work);
  }
}
