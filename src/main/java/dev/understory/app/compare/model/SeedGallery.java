package dev.understory.app.compare.model;

import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.scene.diorama.Diorama;
import dev.understory.study.Candidate;
import dev.understory.study.Metric;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A pane's level under a dozen seeds in a row, built in the background. */
public final class SeedGallery {
  public static final int SEEDS = 12;

  private static final int DETAIL = 224;

  /** What a seed gave: a model and its figures, or neither if it could not be built. */
  public record Sample(@Nullable Diorama diorama, Map<Metric, Double> figures) {
    /** Builds a candidate, with a small model. */
    public static Sample of(Candidate candidate, Work work) {
      return of(candidate, DETAIL, work);
    }

    private static Sample of(Candidate candidate, int detail, Work work) {
      try {
        BuiltLevel built =
            BuiltLevel.of(
                candidate.level(), candidate.subject(), detail, work, (site, forest) -> {});
        return new Sample(built.diorama(), built.measured().figures());
      } catch (RuntimeException | VirtualMachineError e) {
        work.checkCancelled();
        return new Sample(null, Map.of());
      }
    }

    /** The same, with a model as fine as a pane's. */
    public static Sample inDetail(Candidate candidate, Work work) {
      return of(candidate, Pane.DETAIL, work);
    }
  }

  private final long firstSeed;
  private final AtomicReferenceArray<@Nullable Sample> samples = new AtomicReferenceArray<>(SEEDS);
  private final Job<Boolean> job;

  /** Starts on the seeds from {@code firstSeed} on. */
  public SeedGallery(Pane pane, long firstSeed, int threads) {
    this.firstSeed = firstSeed;
    Candidate candidate = pane.candidate();
    job =
        Job.start(
            threads,
            work -> {
              work.forEach(
                  SEEDS,
                  i -> samples.set(i, Sample.of(candidate.withSeed(firstSeed + i), work.alone())));
              return true;
            });
  }

  public long seed(int index) {
    return firstSeed + index;
  }

  /** The sample of a seed, once it is there. */
  public Optional<Sample> sample(int index) {
    return Optional.ofNullable(samples.get(index));
  }

  public void cancel() {
    job.cancel();
  }
}
