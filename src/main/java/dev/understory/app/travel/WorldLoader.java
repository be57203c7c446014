package dev.understory.app.travel;

import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.level.Daylight;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.scene.outdoor.OutdoorScenery;
import java.util.concurrent.locks.LockSupport;

/**
 * The building of a level's world, which needs no window and so may begin before there is one.
 * Meanwhile its trees are grown and painted on another thread.
 */
public final class WorldLoader {
  private static final long POLL_NANOS = 5_000_000;

  private final Level level;
  private final Job<World> building;
  private final Job<Boolean> preparingTrees;

  public WorldLoader(Level level, int threads) {
    this.level = level;
    building = Job.start(threads, work -> Pipeline.buildToPlay(level, work));
    // Nobody waits for this: the scenery makes what is missing, and meets any failure itself.
    preparingTrees = Job.start(1, this::prepareTrees);
  }

  Level level() {
    return level;
  }

  /** Waits for the world, passing on its progress and notes; cancelling {@code work} ends it. */
  World await(Work work) {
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
      preparingTrees.cancel();
      throw e;
    }
  }

  private boolean prepareTrees(Work work) {
    if (level.has(Section.TERRAIN)) {
      OutdoorScenery.preload(Pipeline.species(level), Daylight.of(level), work);
    }
    return true;
  }
}
