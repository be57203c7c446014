package dev.understory.app.compare.model;

import dev.understory.core.Job;
import dev.understory.core.Run;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.level.Level;
import dev.understory.scene.diorama.Diorama;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches a forest being built, and models it now and then. The build only pauses for a snapshot;
 * the model is made on another thread, so that it is not counted in the build's time.
 */
final class GrowthPreview {
  /** A forest that is not finished. */
  public record Frame(Diorama diorama, String caption) {}

  private static final Duration INTERVAL = Duration.ofMillis(250);

  private final Level level;
  private volatile long nextSnapshot;
  private volatile @Nullable ForestSnapshot seen;
  private @Nullable Job<Frame> modelling;

  /** One that takes its first look after a while. */
  GrowthPreview(Level level, Duration first) {
    this.level = level;
    nextSnapshot = System.nanoTime() + first.toNanos();
  }

  /** For the building thread, before each step. */
  void observe(Site site, Run<Stand> forest) {
    if (seen == null && System.nanoTime() - nextSnapshot >= 0) {
      seen = ForestSnapshot.of(level, site, forest);
    }
  }

  /** A new frame, if one is ready; throws what modelling threw. */
  Optional<Frame> poll() {
    ForestSnapshot growth = seen;
    if (modelling == null && growth != null) {
      modelling = Job.start(1, work -> new Frame(growth.diorama(Pane.DETAIL), growth.caption()));
    }
    Job<Frame> job = modelling;
    if (job == null || !job.done()) {
      return Optional.empty();
    }
    modelling = null;
    nextSnapshot = System.nanoTime() + INTERVAL.toNanos();
    seen = null;
    return Optional.of(job.result());
  }
}
