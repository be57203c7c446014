package dev.understory.app;

import dev.understory.app.cave.CavePlace;
import dev.understory.app.cave.VisitedCaves;
import dev.understory.app.forest.ForestPlace;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.level.CaveMouth;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.tour.FirstView;
import dev.understory.terrain.Spot;

/** The places of one world. It says which leads to which, so that none needs to know another. */
public final class WorldPlaces {
  private final World world;
  private final VisitedCaves caves;

  public WorldPlaces(World world) {
    this.world = world;
    caves = new VisitedCaves(world, this::outsideTheCave);
  }

  /** Builds the place where the world begins. */
  public Place entrance(LoadContext context) {
    return world.outdoors().isPresent()
        ? forest(FirstView.of(world.outdoors().get()), context)
        : cave(context);
  }

  /** Builds the top cave. */
  private Place cave(LoadContext context) {
    return new CavePlace(caves, 0, CavePlace.Entry.FROM_ABOVE, context);
  }

  private Place outsideTheCave(LoadContext context) {
    Outdoors outdoors = world.outdoors().orElseThrow();
    return forest(
        outdoors.mouth().map(CaveMouth::doorstep).orElse(outdoors.landscape().start()), context);
  }

  private Place forest(Spot start, LoadContext context) {
    return new ForestPlace(world, start, this::cave, context);
  }
}
