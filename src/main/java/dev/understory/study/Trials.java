package dev.understory.study;

import dev.understory.core.Words;
import dev.understory.core.Work;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * How often each row of an experiment is run. All rows get the same seeds, and each run gets one
 * thread, so only times depend on how many threads there are.
 */
public record Trials(int runs, long firstSeed) {
  /** The most runs of one row. */
  public static final int MOST_RUNS = 100_000;

  /** The stage that is reported for the runs that count. */
  public static final String RUNNING = "Running";

  /**
   * One run of a row.
   *
   * @param <R> the kind of row
   * @param <T> what is measured
   */
  public interface Trial<R, T> {
    /** Runs and measures it. */
    T run(R row, long seed, Work work);
  }

  public Trials {
    if (runs < 1 || runs > MOST_RUNS) {
      throw new IllegalArgumentException("runs must be 1 to " + MOST_RUNS + ": " + runs);
    }
  }

  /** For each row, the results of its runs in the order of their seeds. */
  <R, T> List<List<T>> run(List<R> rows, Trial<R, T> trial, Work work) {
    return run(RUNNING, rows, trial, work);
  }

  /** The same, after so many runs of each row that are thrown away, so that times are warm. */
  <R, T> List<List<T>> runWarm(int warmUps, List<R> rows, Trial<R, T> trial, Work work) {
    new Trials(warmUps, firstSeed).run("Warming up", rows, trial, work);
    return run(rows, trial, work);
  }

  private <R, T> List<List<T>> run(String stage, List<R> rows, Trial<R, T> trial, Work work) {
    int total = rows.size() * runs;
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(total);
    AtomicInteger ended = new AtomicInteger();
    Work alone = work.alone();
    work.report(stage, 0);
    // The rows take turns, so that a busy spell of the machine slows them all alike.
    work.forEach(
        total,
        i -> {
          results.set(i, trial.run(rows.get(i % rows.size()), firstSeed + i / rows.size(), alone));
          work.report(stage, (double) ended.incrementAndGet() / total);
        });
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                IntStream.range(0, runs)
                    .mapToObj(run -> results.get(run * rows.size() + row))
                    .toList())
        .toList();
  }

  /** Milliseconds since a reading of {@link System#nanoTime}. */
  static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  /** A sentence on the runs, for a report. */
  String describe() {
    return Words.format(
        "Each row is %,d %s, with the seeds from %d on.",
        runs, runs == 1 ? "run" : "runs", firstSeed);
  }
}
