package dev.understory.bench;

import dev.understory.core.Words;
import dev.understory.forest.FullSwarm;
import dev.understory.forest.WindField;
import java.util.function.Consumer;
import org.openjdk.jmh.runner.RunnerException;

/** Simulated time over the time that it takes, for very many seeds. */
final class RealTime implements Suite {
  @Override
  public String name() {
    return "seeds";
  }

  @Override
  public void measure(boolean quick, Consumer<Ratio> results) throws RunnerException {
    results.accept(of(290_000, 10, quick));
    results.accept(of(1_000_000, 1, quick));
  }

  private static Ratio of(int seeds, double target, boolean quick) throws RunnerException {
    double step =
        Jmh.milliseconds(Jmh.options(FullSwarm.class, "step", quick).param("seeds", "" + seeds));
    return Ratio.atLeast(
        target,
        "real-time-" + seeds,
        1000 * WindField.STEP_SECONDS / step,
        Words.format("%.1f ms for a step of 200 ms", step));
  }
}
