package dev.understory.app.cave;

import dev.understory.app.travel.Place;
import dev.understory.cave.volume.Exploration;
import dev.understory.core.Work;
import dev.understory.level.Pipeline;
import dev.understory.level.Underground;
import dev.understory.level.World;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The caves of a world that the player has been in, so that going up and down loses nothing. */
public final class VisitedCaves {
  /** One of the caves, and what the player has done in it. */
  public record VisitedCave(Underground underground, Exploration exploration) {}

  private final World world;
  private final Place.Builder surface;

  /** The render thread reads it while a cave is being dug, so reading takes no lock. */
  private final List<VisitedCave> caves = new CopyOnWriteArrayList<>();

  private volatile Optional<Place.Builder> openTop = Optional.empty();
  private boolean entered;

  /** The top cave leads up to {@code surface}, if the world has outdoors. */
  public VisitedCaves(World world, Place.Builder surface) {
    this.surface = surface;
    this.world = world;
  }

  /**
   * Says that the top cave is part of the surface, and what builds that with the player by its
   * exit.
   */
  public void setOpenTop(Place.Builder byTheExit) {
    openTop = Optional.of(byTheExit);
  }

  Optional<Place.Builder> openTop() {
    return openTop;
  }

  World world() {
    return world;
  }

  Optional<Place.Builder> surface() {
    return world.outdoors().map(outdoors -> surface);
  }

  /**
   * The cave at a depth, the first being 0. One that is new is dug now, so this is for background
   * threads. They take turns, since a cancelled dig may still be running.
   */
  synchronized VisitedCave at(int depth, Work work) {
    while (caves.size() <= depth) {
      Underground next =
          caves.isEmpty()
              ? world.underground().orElseThrow()
              : Pipeline.dig(caves.get(caves.size() - 1).underground().deeper(), work);
      caves.add(new VisitedCave(next, new Exploration(next.furnish())));
    }
    return caves.get(depth);
  }

  /** Notes that the player is below ground, and says whether that is new. */
  boolean enterFirstTime() {
    boolean first = !entered;
    entered = true;
    return first;
  }

  /** The crystals taken at all depths. */
  int crystals() {
    return caves.stream().mapToInt(cave -> cave.exploration().taken().size()).sum();
  }
}
