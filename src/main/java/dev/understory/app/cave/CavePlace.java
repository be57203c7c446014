package dev.understory.app.cave;

import com.jme3.anim.tween.action.Action;
import com.jme3.math.Vector3f;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.Travel;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Exploration;
import dev.understory.core.Words;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import dev.understory.scene.tour.CaveEntrance;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of a world's caves, at a depth that is 0 for the top one. */
public final class CavePlace implements Place {
  /** How the player comes into a cave. */
  public enum Entry {
    FROM_ABOVE,
    FROM_BELOW
  }

  private final VisitedCaves caves;

  private final int depth;
  private final Cave cave;
  private final Exploration exploration;

  private final Parts parts;

  public CavePlace(VisitedCaves caves, int depth, Entry entry, LoadContext context) {
    this(caves, depth, entry, null, context);
  }

  /** Entered at a spot or, for null, at the end that the entry leads to. */
  private CavePlace(
      VisitedCaves caves, int depth, Entry entry, @Nullable Spot spot, LoadContext context) {
    this.caves = caves;
    this.depth = depth;
    VisitedCaves.VisitedCave visited = caves.at(depth, context.work());
    World world =
        depth == 0 ? caves.world() : Pipeline.build(visited.underground().level(), context.work());
    context.work().report("Growing the crystals", 0);
    cave = visited.underground().furnish();
    exploration = visited.exploration();

    Spot start =
        spot != null
            ? spot
            : entry == Entry.FROM_BELOW
                ? CaveEntrance.beside(cave, cave.exit(), cave.start())
                : CaveEntrance.beside(cave, cave.start(), cave.exit());
    parts = new Parts(Optional.of(world), context.scenery(world, true, start), start);
    parts.scenery().content().takenCrystals.addAll(exploration.taken());
    parts.scenery().content().lamps = List.copyOf(exploration.lamps());
  }

  @Override
  public Gameplay play(GameServices game, Travel travel) {
    if (caves.enterFirstTime()) {
      game.messages()
          .toast(
              "Amber crystals lie in the side chambers, and the red whirl leads further down."
                  + (hasWayUp() ? " Step into the daylight to climb back." : "")
                  + " "
                  + game.keyboard().caption(InputAction.MAP)
                  + " shows the map."
                  + (cave.flat().isPresent()
                      ? ""
                      : " Look up or down a ladder to climb it, and hold "
                          + game.keyboard().caption(InputAction.SINK)
                          + " to crouch."));
    }
    Optional<Runnable> goOut =
        caves.surface().map(surface -> () -> travel.goTo("Back to the daylight", surface));
    Runnable goUp =
        depth == 1 && caves.openTop().isPresent()
            ? () -> travel.goTo("Depth 1", caves.openTop().get())
            : depth > 0 ? () -> climb(travel, depth - 1, Entry.FROM_BELOW) : goOut.orElse(() -> {});
    Runnable goDown = () -> climb(travel, depth + 1, Entry.FROM_ABOVE);
    CaveVisitor visitor = new CaveVisitor(game.player(), Optional.empty());
    return new Gameplay(
        List.of(
            new CaveState(
                game, visitor, cave, exploration, parts.scenery().content(), goUp, goDown),
            cave.flat().isPresent()
                ? new MinimapScreen(game, cave, exploration)
                : new CaveModelScreen(game, visitor, cave, exploration)),
        goOut.map(out -> new Action("Back to the forest", out)).stream().toList());
  }

  private void climb(Travel travel, int to, Entry entry) {
    travel.goTo("Depth " + (to + 1), context -> new CavePlace(caves, to, entry, context));
  }

  private boolean hasWayUp() {
    return depth > 0 || caves.surface().isPresent();
  }

  public Cave cave() {
    return cave;
  }

  @Override
  public String title() {
    return caves.world().level().name() + "  ·  depth " + (depth + 1);
  }

  @Override
  public String summary() {
    int here = exploration.taken().size();
    return Words.format(
            "Seed %d  ·  %d of %d crystals",
            caves.world().level().seed(), here, cave.crystals().size())
        + (caves.crystals() > here ? "  ·  " + caves.crystals() + " in all" : "");
  }

  @Override
  public int version() {
    return exploration.taken().size();
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public Builder again(Spot spot) {
    VisitedCaves kept = caves;
    int keptDepth = depth;
    return context -> new CavePlace(kept, keptDepth, Entry.FROM_ABOVE, spot, context);
  }

  @Override
  public List<Landmark> landmarks() {
    Vector3f up = cave.floor(cave.start());
    Vector3f down = cave.floor(cave.exit());
    Landmark exit = new Landmark("Way down", down.x, down.z);
    return hasWayUp() ? List.of(exit, new Landmark("Way up", up.x, up.z)) : List.of(exit);
  }
}
