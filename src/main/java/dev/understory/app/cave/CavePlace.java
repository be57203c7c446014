package dev.understory.app.cave;

import com.jme3.math.FastMath;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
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
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One cave of an expedition. */
public final class CavePlace implements Place {
  /** How the player comes into a cave, or looks at it. */
  public enum Entry {
    FROM_ABOVE,
    FROM_BELOW,
    OVERVIEW
  }

  private static final int HEADINGS = 32;
  private static final float LONGEST_VIEW = 36;

  private final VisitedCaves expedition;

  private final int depth;
  private final Cave cave;
  private final Exploration exploration;

  private final CaveState state;
  private final Parts parts;

  public CavePlace(VisitedCaves expedition, int depth, Entry entry, LoadContext visit) {
    this(expedition, depth, entry, null, visit);
  }

  /** Entered at a spot or, for null, at the end that the entry leads to. */
  private CavePlace(
      VisitedCaves expedition, int depth, Entry entry, @Nullable Spot spot, LoadContext visit) {
    this.expedition = expedition;
    this.depth = depth;
    VisitedCaves.Stage stage = expedition.stage(depth, visit.work());
    World world =
        depth == 0 ? expedition.world() : Pipeline.build(stage.underground().level(), visit.work());
    visit.work().report("Growing the crystals", 0);
    cave = stage.underground().furnish();
    exploration = stage.exploration();
    Landmarks ends = cave.landmarks();
    Spot start =
        spot != null
            ? spot
            : entry == Entry.FROM_BELOW
                ? beside(ends.exit(), ends.start())
                : beside(ends.start(), ends.exit());
    CaveScenery scenery =
        entry == Entry.OVERVIEW
            ? CaveScenery.overview(visit.assets(), cave, visit.quality(), visit.work())
            : CaveScenery.within(
                visit.assets(), cave, Cell.at(start.x(), start.z()), visit.quality(), visit.work());
    exploration.taken().forEach(scenery::take);

    state = new CaveState(expedition, depth, cave, exploration, scenery);
    parts =
        new Parts(
            Optional.of(world),
            scenery,
            new CaveColliders(cave),
            start,
            List.of(state, new MinimapScreen(cave, exploration)));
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
    return expedition.world().level().name() + "  ·  depth " + (depth + 1);
  }

  @Override
  public String summary() {
    int here = exploration.taken().size();
    return Words.format(
            "Seed %d  ·  %d of %d crystals",
            expedition.world().level().seed(), here, cave.landmarks().crystals().size())
        + (expedition.crystals() > here ? "  ·  " + expedition.crystals() + " in all" : "");
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public Function<LoadContext, Place> again(Spot spot) {
    VisitedCaves kept = expedition;
    int keptDepth = depth;
    return visit -> new CavePlace(kept, keptDepth, Entry.FROM_ABOVE, spot, visit);
  }

  @Override
  public List<Landmark> landmarks() {
    Cell up = cave.landmarks().start();
    Cell down = cave.landmarks().exit();
    Landmark exit = new Landmark("Way down", down.worldX(), down.worldZ());
    return state.hasWayUp()
        ? List.of(exit, new Landmark("Way up", up.worldX(), up.worldZ()))
        : List.of(exit);
  }

  @Override
  public List<Action> actions() {
    return expedition.world().outdoors().isPresent()
        ? List.of(new Action("Back to the forest", state::surface))
        : List.of();
  }
}
