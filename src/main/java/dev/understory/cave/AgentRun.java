package dev.understory.cave;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;

/**
 * Sends out digging agents one after another, until enough of them have ended and enough floor is
 * dug. A subclass says where an agent starts and how it moves.
 */
abstract class AgentRun implements Run<CaveGrid> {
  /** The floor is taken to be out of reach once so many agents in a row have dug nothing. */
  private static final int MOST_IDLE_AGENTS = 2000;

  /** A step digs about one cell in so many, which makes a run last some seconds on screen. */
  private static final int CELLS_PER_DUG_CELL = 256;

  final CaveGridBuilder site;
  final Rng rng;

  private final int agents;
  private final double targetPercent;
  private final int target;
  private int ended;
  private int idle;
  private int floorAtLaunch;
  private boolean moving;

  AgentRun(Settings settings, int agents, double targetPercent, Rng rng) {
    int width = settings.get(CaveGenerator.WIDTH);
    int height = settings.get(CaveGenerator.HEIGHT);
    this.site = new CaveGridBuilder(width, height);
    this.rng = rng;
    this.agents = agents;
    this.targetPercent = targetPercent;
    this.target = (int) Math.ceil(targetPercent * width * height / 100);
    Caves.checkRoom("floor_target", targetPercent, width, height);
  }

  /** The declaration of the floor that a generator digs for. */
  static Param.Real floorTarget() {
    return Param.real("floor_target", "%", 0, 90, 50, "More set out until this much is floor");
  }

  /** Puts a new agent on the map. */
  abstract void launch();

  /** Moves the agent once, and tells whether it goes on. */
  abstract boolean move();

  @Override
  public final boolean done() {
    return !moving && ended >= agents && site.floorCount() >= target;
  }

  @Override
  public final void step() {
    int cells = site.width() * site.height();
    int goal = site.floorCount() + Math.max(1, cells / CELLS_PER_DUG_CELL);
    for (int moves = 0; moves < cells && site.floorCount() < goal && !done(); moves++) {
      if (!moving) {
        floorAtLaunch = site.floorCount();
        launch();
      }
      moving = move();
      if (!moving) {
        retire();
      }
    }
  }

  private void retire() {
    ended++;
    idle = site.floorCount() > floorAtLaunch ? 0 : idle + 1;
    if (idle > MOST_IDLE_AGENTS && site.floorCount() < target) {
      throw new BadInputException(
          Words.format(
              "floor_target = %s is out of reach: digging came to a halt at %.1f %% floor; lower"
                  + " it, or make the cave more nearly square",
              Words.exact(targetPercent), site.grid().floorPercent()));
    }
  }

  @Override
  public final double progress() {
    double dug = target == 0 ? 1 : (double) site.floorCount() / target;
    return Math.min(1, Math.min(dug, (double) ended / agents));
  }

  @Override
  public final CaveGrid snapshot() {
    return site.grid();
  }
}
