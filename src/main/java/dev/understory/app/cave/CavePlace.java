package dev.understory.app.cave;

import com.jme3.math.FastMath;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.Travel;
import dev.understory.cave.Cave;
import dev.understory.cave.Cell;
import dev.understory.cave.Exploration;
import dev.understory.cave.Landmarks;
import dev.understory.cave.ShortestPaths;
import dev.understory.core.Words;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import dev.understory.scene.cave.CaveColliders;
import dev.understory.scene.cave.CaveScenery;
import dev.understory.terrain.Spot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One of a world's caves, at a depth that is 0 for the top one. */
public final class CavePlace implements Place {
  /** How the player comes into a cave, or looks at it. */
  public enum Entry {
    FROM_ABOVE,
    FROM_BELOW,
    OVERVIEW
  }

  private static final int HEADINGS = 32;
  private static final float LONGEST_VIEW = 36;

  private final VisitedCaves caves;

  private final int depth;
  private final Cave cave;
  private final Exploration exploration;

  private final CaveScenery scenery;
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
    Landmarks ends = cave.landmarks();
    Spot start =
        spot != null
            ? spot
            : entry == Entry.FROM_BELOW
                ? beside(ends.exit(), ends.start())
                : beside(ends.start(), ends.exit());
    scenery =
        entry == Entry.OVERVIEW
            ? CaveScenery.overview(context.assets(), cave, context.quality(), context.work())
            : CaveScenery.within(
                context.assets(),
                cave,
                Cell.at(start.x(), start.z()),
                context.quality(),
                context.work());
    exploration.taken().forEach(scenery::take);

    parts = new Parts(Optional.of(world), scenery, new CaveColliders(cave), start);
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
                  + " shows the map.");
    }
    Optional<Runnable> goOut =
        caves.surface().map(surface -> () -> travel.goTo("Back to the daylight", surface));
    Runnable goUp =
        depth > 0 ? () -> climb(travel, depth - 1, Entry.FROM_BELOW) : goOut.orElse(() -> {});
    Runnable goDown = () -> climb(travel, depth + 1, Entry.FROM_ABOVE);
    return new Gameplay(
        List.of(
            new CaveState(game, cave, exploration, scenery, goUp, goDown),
            new MinimapScreen(game, cave, exploration)),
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

  /** A step from one end of the cave towards the other, facing the widest view away from it. */
  private Spot beside(Cell end, Cell otherEnd) {
    Cell cell = new ShortestPaths(cave.lanes(), otherEnd).walkFrom(end).get(1);
    float heading =
        IntStream.range(0, HEADINGS)
            .mapToObj(i -> FastMath.TWO_PI * i / HEADINGS)
            .filter(
                way ->
                    FastMath.sin(way) * (end.x() - cell.x())
                            - FastMath.cos(way) * (end.y() - cell.y())
                        < 0.5f)
            .max(
                Comparator.comparingDouble(
                    way -> view(cell, way - 0.25f) + 2 * view(cell, way) + view(cell, way + 0.25f)))
            .orElseThrow();
    return new Spot(cell.worldX(), cave.floor().height(cell), cell.worldZ(), heading);
  }

  /** How many metres one can walk straight on. */
  private float view(Cell from, float heading) {
    for (int metres = 1; metres < LONGEST_VIEW; metres++) {
      Cell cell =
          Cell.at(
              from.worldX() + metres * FastMath.sin(heading),
              from.worldZ() - metres * FastMath.cos(heading));
      if (!cave.lanes().isFloor(cell.x(), cell.y())) {
        return metres;
      }
    }
    return LONGEST_VIEW;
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
            caves.world().level().seed(), here, cave.landmarks().crystals().size())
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
    Cell up = cave.landmarks().start();
    Cell down = cave.landmarks().exit();
    Landmark exit = new Landmark("Way down", down.worldX(), down.worldZ());
    return hasWayUp()
        ? List.of(exit, new Landmark("Way up", up.worldX(), up.worldZ()))
        : List.of(exit);
  }
}
