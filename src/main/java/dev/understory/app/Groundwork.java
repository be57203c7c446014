package dev.understory.app;

import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.forest.Site;
import dev.understory.level.Daylight;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import dev.understory.scene.forest.ForestScenery;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The building of a level's world, which needs no window and so may begin before there is one.
 * While the forest is sown, its trees are grown and painted on another thread.
 */
final class Groundwork {
  private static final long POLL_NANOS = 5_000_000;

  private final Level level;
  private final Job<World> building;
  private volatile @Nullable Job<Boolean> dressing;

  Groundwork(Level level, int threads) {
    this.level = level;
    building = Job.start(threads, work -> Pipeline.buildToPlay(level, work, this::dress));
  }

  /** Takes the player to the world's entrance, once it is built. */
  void leadIn(WorldState worlds) {
    worlds.travel(level, level.name(), visit -> visit.entranceOf(await(visit.work())));
  }

  /** Waits for the world, passing on its progress and notes; cancelling {@code work} ends it. */
  private World await(Work work) {
    try {
      while (!building.done()) {
        work.report(building.stage(), building.fraction());
        LockSupport.parkNanos(POLL_NANOS);
      }
      World world = building.result();
      building.notes().forEach(work::note);
      return world;
    } catch (RuntimeException | Error e) {
      building.cancel();
      Optional.ofNullable(dressing).ifPresent(Job::cancel);
      throw e;
    }
  }

  /** Nobody waits for this: the scenery makes what is missing, and meets any failure itself. */
  private void dress(Site site) {
    dressing =
        Job.start(
            1,
            work -> {
              ForestScenery.prepare(site, Daylight.of(level), work);
              return true;
            });
  }
}
