package dev.understory.app;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.app.cave.CavePlace;
import dev.understory.app.cave.OpenCavePlace;
import dev.understory.app.cave.VisitedCaves;
import dev.understory.app.forest.ForestPlace;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.level.CaveMouth;
import dev.understory.level.OpenCave;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.tour.CaveEntrance;
import dev.understory.scene.tour.FirstView;
import dev.understory.terrain.Spot;
import java.util.Optional;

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
    return OpenCave.of(world).isPresent()
        ? outsideTheCave(context)
        : new CavePlace(caves, 0, CavePlace.Entry.FROM_ABOVE, context);
  }

  private Place outsideTheCave(LoadContext context) {
    Outdoors outdoors = world.outdoors().orElseThrow();
    return forest(
        outdoors
            .mouth()
            .map(CaveMouth::doorstep)
            .map(this::beforeAnOpening)
            .orElse(outdoors.landscape().start()),
        context);
  }

  /** Nobody comes out of an open cave by a journey, so who is brought to its door is to face it. */
  private Spot beforeAnOpening(Spot door) {
    return OpenCave.of(world).isPresent()
        ? new Spot(door.x(), door.y(), door.z(), door.heading() + FastMath.PI)
        : door;
  }

  private Place forest(Spot start, LoadContext context) {
    Place forest =
        new ForestPlace(world, start, this::cave, spot -> next -> forest(spot, next), context);
    Optional<OpenCave> open = OpenCave.of(world);
    if (open.isEmpty()) {
      return forest;
    }
    caves.setOpenTop(next -> forest(byTheExit(open.get()), next));
    return new OpenCavePlace(forest, caves, open.get(), context.work());
  }

  private static Spot byTheExit(OpenCave open) {
    Spot spot = CaveEntrance.beside(open.cave(), open.cave().exit(), open.cave().start());
    Vector3f origin = open.opening().origin();
    return new Spot(origin.x + spot.x(), origin.y + spot.y(), origin.z + spot.z(), spot.heading());
  }
}
