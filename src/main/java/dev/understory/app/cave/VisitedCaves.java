package dev.understory.app.cave;

import dev.understory.cave.Exploration;
import dev.understory.core.Work;
import dev.understory.level.Pipeline;
import dev.understory.level.Underground;
import dev.understory.level.World;
import java.util.ArrayList;
import java.util.List;

/**
 * One visit to a world's caves. It remembers each cave, so going up and down again loses nothing.
 */
public final class VisitedCaves {
  /** One of the caves, and what the player has done in it. */
  public record Stage(Underground underground, Exploration exploration) {}

  private final World world;
  private final List<Stage> stages = new ArrayList<>();
  private boolean entered;

  public VisitedCaves(World world) {
    this.world = world;
  }

  public World world() {
    return world;
  }

  /** The cave at a depth, the first being 0. One that is new is dug now. */
  synchronized Stage stage(int depth, Work work) {
    while (stages.size() <= depth) {
      Underground next =
          stages.isEmpty()
              ? world.underground().orElseThrow()
              : Pipeline.dig(stages.get(stages.size() - 1).underground().deeper(), work);
      stages.add(new Stage(next, new Exploration()));
    }
    return stages.get(depth);
  }

  /** Notes that the player is below ground, and says whether that is new. */
  boolean enterFirstTime() {
    boolean first = !entered;
    entered = true;
    return first;
  }

  /** The crystals taken at all depths. */
  synchronized int crystals() {
    return stages.stream().mapToInt(stage -> stage.exploration().taken().size()).sum();
  }
}
