package dev.understory.study;

import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.core.RunFailedException;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What is kept of the world of one seed: its figures and its layout, or why there is none. */
public record SeedRun(long seed, Map<Metric, Double> figures, Layout layout, String failure) {
  /** Builds and measures a candidate. */
  static SeedRun of(Candidate candidate, Work work) {
    long seed = candidate.level().seed();
    try {
      MeasuredWorld measured = MeasuredWorld.of(candidate.level(), work);
      return new SeedRun(
          seed, measured.figures(), Layout.of(measured.world(), candidate.subject()), "");
    } catch (BadInputException | RunFailedException e) {
      return new SeedRun(seed, Map.of(), Layout.BLANK, FailureMessage.describe(e));
    }
  }

  /**
   * For each candidate, its runs with the seeds of {@code trials}.
   *
   * @throws RunFailedException if not one of them can be built
   */
  public static List<List<SeedRun>> survey(List<Candidate> candidates, Trials trials, Work work) {
    List<List<SeedRun>> runs =
        trials.runWarm(1, candidates, (one, seed, alone) -> of(one.withSeed(seed), alone), work);
    checkAnyBuilt(runs.stream().flatMap(List::stream).toList());
    return runs;
  }

  static void checkAnyBuilt(List<SeedRun> runs) {
    if (runs.stream().noneMatch(SeedRun::built)) {
      throw new RunFailedException("no run could be built: " + runs.get(0).failure);
    }
  }

  /** The spread of a figure over those of some runs that have it; empty if none has. */
  public static Optional<SummaryStatistics> spread(List<SeedRun> runs, Metric figure) {
    List<SeedRun> measured = runs.stream().filter(run -> run.figures.containsKey(figure)).toList();
    return measured.isEmpty()
        ? Optional.empty()
        : Optional.of(SummaryStatistics.of(measured, run -> run.get(figure)));
  }

  /** The {@link Layout#variation} of those of some runs that were built. */
  public static double variation(List<SeedRun> runs) {
    return Layout.variation(runs.stream().filter(SeedRun::built).map(SeedRun::layout).toList());
  }

  public boolean built() {
    return failure.isEmpty();
  }

  /** NaN for a figure that it does not have. */
  public double get(Metric figure) {
    return figures.getOrDefault(figure, Double.NaN);
  }

  /** A line of {@code runs.csv}: some cells, then the seed, the figures and any failure. */
  Object[] cells(List<Metric> metrics, Object... first) {
    List<Object> cells = new ArrayList<>(List.of(first));
    cells.add(seed);
    metrics.forEach(figure -> cells.add(figures.containsKey(figure) ? get(figure) : ""));
    cells.add(failure);
    return cells.toArray();
  }

  /** The headings of those cells. */
  static String[] columns(List<Metric> metrics, String first) {
    return Stream.of(
            Stream.of(first, "seed"), metrics.stream().map(Metric::key), Stream.of("failure"))
        .flatMap(names -> names)
        .toArray(String[]::new);
  }
}
