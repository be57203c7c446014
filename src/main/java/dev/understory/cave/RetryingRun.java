package dev.understory.cave;

import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Digs, connects and checks a cave, and digs it again from a new stream while it falls short. */
final class RetryingRun implements Run<CaveGrid> {
  private static final double USUAL_FLOOR_PERCENT = 50;
  private static final int MOST_ATTEMPTS = 64;

  /** Large caves hardly differ in their share of floor, so the attempts share so many cells. */
  private static final int CELLS_FOR_ALL_ATTEMPTS = 1 << 17;

  private final CaveGenerator generator;
  private final Settings settings;
  private final Rng rng;
  private final Work work;
  private final OptionalDouble leastFloor;
  private Run<CaveGrid> digging;
  private int attempts = 1;
  private @Nullable CaveGrid best;
  private @Nullable CaveGrid result;

  RetryingRun(CaveGenerator generator, Settings settings, Rng rng, Work work) {
    this.generator = generator;
    this.settings = settings;
    this.rng = rng;
    this.work = work;
    if (generator.params().contains(CaveGenerator.MIN_FLOOR)) {
      leastFloor = settings.get(CaveGenerator.MIN_FLOOR);
      Caves.checkRoom(
          CaveGenerator.MIN_FLOOR.name(),
          leastFloor.orElse(0),
          settings.get(CaveGenerator.WIDTH),
          settings.get(CaveGenerator.HEIGHT));
    } else {
      leastFloor = OptionalDouble.of(0);
    }
    digging = generator.start(settings, rng.fork(attempts), work);
  }

  @Override
  public boolean done() {
    return result != null;
  }

  @Override
  public void step() {
    if (!digging.done()) {
      digging.step();
      return;
    }
    CaveGrid grid =
        settings.get(Caves.CONNECT).apply(digging.snapshot(), rng.fork("connect"), work);
    if (best == null || grid.floorCount() > best.floorCount()) {
      best = grid;
    }
    int allowed = Math.min(MOST_ATTEMPTS, CELLS_FOR_ALL_ATTEMPTS / (grid.width() * grid.height()));
    if (grid.floorPercent() >= leastFloor.orElse(USUAL_FLOOR_PERCENT)) {
      result = grid;
    } else if (attempts < allowed) {
      digging = generator.start(settings, rng.fork(++attempts), work);
    } else {
      settleFor(best);
    }
  }

  private void settleFor(CaveGrid grid) {
    if (leastFloor.isPresent()) {
      throw new BadInputException(
          Words.format(
              "min_floor = %s cannot be met: %s reached %.1f %% floor at best with these settings;"
                  + " lower min_floor, or choose settings that dig more",
              Words.exact(leastFloor.getAsDouble()), generator.name(), grid.floorPercent()));
    }
    work.note(
        Words.format(
            "The cave has %.1f %% floor, less than the usual %.0f %%; min_floor = 0 accepts that.",
            grid.floorPercent(), USUAL_FLOOR_PERCENT));
    result = grid;
  }

  @Override
  public double progress() {
    return done() ? 1 : 0.9 * digging.progress();
  }

  @Override
  public CaveGrid snapshot() {
    return result == null ? digging.snapshot() : result;
  }
}
