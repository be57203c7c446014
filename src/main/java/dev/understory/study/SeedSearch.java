package dev.understory.study;

import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.level.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A search for seeds whose worlds meet all of some bounds, which ends at so many. */
public record SeedSearch(Candidate candidate, List<Bound> bounds, int wanted) {
  /** The usual number of seeds that are tried before giving up. */
  public static final int RUNS = 1000;

  /** The usual number of seeds that are wanted. */
  public static final int WANTED = 6;

  /** So many seeds are built side by side. */
  private static final int BATCH = 8;

  /**
   * A search of a level by bounds as a user writes them. Its subject is what the first is about.
   */
  public static SeedSearch of(Level level, List<String> bounds, int wanted) {
    List<Section<?>> subjects =
        Stream.<Section<?>>of(Section.TERRAIN, Section.FOREST, Section.CAVE)
            .filter(level::has)
            .toList();
    List<Metric> figures =
        subjects.stream()
            .flatMap(subject -> Metric.of(subject, level).stream())
            .distinct()
            .toList();
    List<Bound> parsed = bounds.stream().map(text -> Bound.parse(text, figures)).toList();
    Section<?> subject =
        subjects.stream()
            .filter(one -> Metric.of(one, level).contains(parsed.get(0).figure()))
            .findFirst()
            .orElseThrow();
    return new SeedSearch(new Candidate(level, subject), parsed, wanted);
  }

  boolean matches(SeedRun run) {
    return run.built() && bounds.stream().allMatch(bound -> bound.isMetBy(run));
  }

  /**
   * Tries seeds in order, and returns all that it tried. They are the same on any number of
   * threads.
   *
   * @param found hears of each match as it is found, on the calling thread
   */
  public List<SeedRun> run(Trials trials, Consumer<SeedRun> found, Work work) {
    List<SeedRun> tried = new ArrayList<>();
    int matches = 0;
    while (matches < wanted && tried.size() < trials.runs()) {
      work.report(Trials.RUNNING, (double) tried.size() / trials.runs());
      long first = trials.firstSeed() + tried.size();
      SeedRun[] batch = new SeedRun[Math.min(BATCH, trials.runs() - tried.size())];
      work.forEach(
          batch.length, i -> batch[i] = SeedRun.of(candidate.withSeed(first + i), work.alone()));
      for (int i = 0; i < batch.length && matches < wanted; i++) {
        tried.add(batch[i]);
        if (matches(batch[i])) {
          matches++;
          found.accept(batch[i]);
        }
      }
    }
    SeedRun.checkAnyBuilt(tried);
    return tried;
  }

  /** A sentence on how it ended. With no match, it says how many seeds met each bound. */
  public String outcome(List<SeedRun> tried) {
    long matches = tried.stream().filter(this::matches).count();
    String seeds =
        Words.format("the seeds %d to %d", tried.get(0).seed(), tried.get(tried.size() - 1).seed());
    if (matches > 0) {
      return Words.format(
          "%d of %s %s the bounds.", matches, seeds, matches == 1 ? "meets" : "meet");
    }
    return "None of "
        + seeds
        + " meets the bounds: "
        + bounds.stream()
            .map(
                bound ->
                    Words.format(
                        "%,d had %s", tried.stream().filter(bound::isMetBy).count(), bound))
            .collect(Collectors.joining(", "))
        + ".";
  }
}
