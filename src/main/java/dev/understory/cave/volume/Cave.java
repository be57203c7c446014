package dev.understory.cave.volume;

import com.google.common.collect.Lists;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Cell;
import dev.understory.cave.Landmarks;
import dev.understory.cave.Storey;
import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.CaveSurvey;
import dev.understory.cave.network.CentreLine;
import dev.understory.cave.network.CrossSection;
import dev.understory.cave.network.Station;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cave as a place: storeys, passages or both, in one body of rock, with a start, an exit and
 * crystals. A flat cave is one storey and no passages. It is immutable; its voxels are made on
 * demand by {@link CaveVolume}.
 */
public final class Cave {
  public static final Param.Whole STOREYS =
      Param.whole(
          "storeys",
          "",
          1,
          16,
          1,
          "Grids that lie one above another, joined by ramps, shafts and a chasm");
  public static final Param.Choice<CaveStyle> STYLE =
      Param.choice("style", CaveStyle.SMOOTH, "Flowing rock, or cubes");
  public static final Param.Whole CRYSTALS =
      Param.whole("crystals", "", 0, 64, 7, "Crystals to find, as far as there is room for them");
  public static final Param.Real VAULT =
      Param.real("vault", "m", 0, 10, 8, "How much higher than a passage the widest chamber is");
  public static final Param.Real ROUGHNESS =
      Param.real("roughness", "", 0, 2, 1, "How far noise moves the walls and the roof");
  public static final Param.Real DRIPSTONE =
      Param.real("dripstone", "", 0, 1, 0.5, "How many stalactites and columns there are");
  public static final Param.Real POOLS =
      Param.real("pools", "", 0, 1, 0.5, "How much of the floor is under shallow water");

  public static final Param.Flag OPEN_MOUTH =
      new Param.Flag(
          "open_mouth",
          false,
          "The cave lies under the land and is walked into, with no loading screen");

  /** The parameters that make a place of any grid. */
  public static final List<Param<?>> PARAMS =
      List.of(STOREYS, STYLE, CRYSTALS, VAULT, ROUGHNESS, DRIPSTONE, POOLS, OPEN_MOUTH);

  /** Daylight falls on the start from so many metres above. */
  public static final float CHIMNEY = 15;

  private static final CrossSection ADIT = CrossSection.oval(3.6, 3.3);

  /** No water runs and no crystal grows within so many metres of a doorway. */
  private static final float THRESHOLD = 11;

  /** An opening, and the node on its sill. */
  private record Doorway(CaveOpening opening, int sill) {}

  /** Two opposite corners. */
  public record Box(Vector3f least, Vector3f most) {
    /** A new vector with its extent along each axis. */
    public Vector3f size() {
      return most.subtract(least);
    }

    /** A new vector with its middle. */
    public Vector3f centre() {
      return least.add(most).divideLocal(2);
    }
  }

  private final Settings settings;
  private final Rng rng;
  private final List<Storey> storeys;
  private final Passages passages;
  private final @Nullable CaveSurvey survey;
  private final Optional<CaveOpening> opening;
  private final CaveRock rock;
  private final Ways ways;
  private final int start;
  private final int exit;
  private final List<Integer> crystals;
  private final Ropes ropes;
  private final CaveWater water;
  private final GlowClusters clusters;

  /**
   * A flat cave.
   *
   * @throws BadInputException if the grid is too large to walk, or has next to no floor
   */
  public static Cave of(CaveGrid grid, Settings settings, Rng rng) {
    return of(new StoreyPlan(List.of(grid), rng, Work.unwatched(1)), settings, rng);
  }

  /** A cave of one storey or more, with the same refusals. */
  public static Cave of(StoreyPlan plan, Settings settings, Rng rng) {
    List<CaveGrid> grids = plan.grids();
    checkWalkable(grids.get(0).width(), grids.get(0).height());
    Storey.Traits usual =
        new Storey.Traits(
            settings.get(VAULT),
            settings.get(ROUGHNESS),
            settings.get(DRIPSTONE),
            settings.get(POOLS),
            grids.size() == 1 ? settings.get(CRYSTALS) : 0);
    List<Storey> storeys = new ArrayList<>();
    for (int i = 0; i < grids.size(); i++) {
      storeys.add(
          new Storey(
              grids.get(i),
              i,
              plan.wells(i),
              Stratum.at(-i * Storey.SPACING).alter(usual),
              i == 0 ? rng : rng.fork("storey").fork(i)));
    }
    return new Cave(
        List.copyOf(storeys),
        StoreyPassages.of(plan, storeys, rng.fork("joins")),
        null,
        null,
        settings,
        rng);
  }

  /** The cave around a centre line that is in one part. */
  public static Cave of(CaveSurvey survey, Settings settings, Rng rng) {
    return new Cave(
        List.of(), SurveyPassages.of(survey, rng.fork("sizes")), survey, null, settings, rng);
  }

  /** The same cave, laid under a land and joined to it by an adit. It starts in the doorway. */
  public Cave openedAt(CaveOpening mouth) {
    CaveOpening placed = mouth.over(this);
    Passages.Builder adit = new Passages.Builder(passages);
    int at =
        survey == null
            ? adit.door(storeys.get(0), storeys.get(0).landmarks().start(), ADIT)
            : start;
    for (Vector3f floor : Lists.reverse(placed.adit(placed.origin().y + bounds().most().y + 4))) {
      at = adit.extend(at, floor.subtract(placed.origin()), ADIT);
    }
    adit.join(at, adit.add(placed.doorstep().subtractLocal(placed.origin()), ADIT));
    return new Cave(storeys, adit.build(), survey, new Doorway(placed, at), settings, rng);
  }

  private Cave(
      List<Storey> storeys,
      Passages passages,
      @Nullable CaveSurvey survey,
      @Nullable Doorway doorway,
      Settings settings,
      Rng rng) {
    opening = Optional.ofNullable(doorway).map(Doorway::opening);
    this.storeys = storeys;
    this.passages = passages;
    this.survey = survey;
    this.settings = settings;
    this.rng = rng;
    rock =
        new CaveRock(
            storeys,
            new PassageRock(
                passages,
                settings.get(ROUGHNESS).floatValue(),
                settings.get(STYLE),
                rng.fork("passages")));
    Ways graph = new Ways(passages, storeys);
    ways = graph;
    start =
        doorway != null
            ? doorway.sill()
            : survey == null
                ? ways.place(0, storeys.get(0).landmarks().start())
                : survey.entrance();
    ropes = Ropes.rig(passages, rock);
    if (storeys.size() == 1) {
      Landmarks landmarks = storeys.get(0).landmarks();
      exit = ways.place(0, landmarks.exit());
      crystals = landmarks.crystals().stream().map(cell -> graph.place(0, cell)).toList();
    } else {
      exit = deepest(passages, ways.routesFrom(start), start);
      crystals = farthest(ways, start, exit, settings.get(CRYSTALS));
    }
    Vector3f door = ways.floor(start);
    Predicate<Vector3f> sheltered = at -> doorway == null || at.distance(door) > THRESHOLD;
    water = new CaveWater(storeys, passages, rock, ropes, settings.get(POOLS), sheltered);
    clusters = new GlowClusters(storeys, passages, rock, exit, sheltered, rng.fork("lights"));
  }

  /** Of nodes at one depth, the farthest. */
  private static int deepest(Passages passages, Routes routes, int start) {
    return IntStream.range(0, passages.nodes().size())
        .filter(node -> node != start)
        .boxed()
        .max(
            Comparator.<Integer>comparingDouble(node -> -passages.nodes().get(node).floor().y)
                .thenComparingInt(routes::steps))
        .orElseThrow();
  }

  /** Places that are each as far as can be from the main route and from those before. */
  private static List<Integer> farthest(Ways ways, int start, int exit, int count) {
    Routes routes = ways.routesFrom(start);
    routes.addStarts(routes.to(exit));
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      IntStream.range(0, ways.size())
          .filter(place -> routes.reaches(place) && routes.steps(place) >= 2)
          .reduce((best, place) -> routes.steps(place) > routes.steps(best) ? place : best)
          .ifPresent(
              place -> {
                places.add(place);
                routes.addStarts(List.of(place));
              });
    }
    return List.copyOf(places);
  }

  /** Refuses a size that can be generated and measured, but not walked or drawn. */
  public static void checkWalkable(int width, int height) {
    if (Math.max(width, height) > Limits.WALKED_CAVE_SIDE) {
      throw new BadInputException(
          Words.format(
              "a cave of %d x %d cells is past the limit of %d x %d for walking; make it smaller,"
                  + " or only build it",
              width, height, Limits.WALKED_CAVE_SIDE, Limits.WALKED_CAVE_SIDE));
    }
  }

  public Settings settings() {
    return settings;
  }

  /** Its storeys, the highest first; none if it is made from a centre line. */
  public List<Storey> storeys() {
    return storeys;
  }

  /** Its only storey, if it has no passages. */
  public Optional<Storey> flat() {
    return passages.nodes().isEmpty() ? Optional.of(storeys.get(0)) : Optional.empty();
  }

  public Passages passages() {
    return passages;
  }

  /** Where it opens into a land, if it does. */
  public Optional<CaveOpening> opening() {
    return opening;
  }

  public CaveRock rock() {
    return rock;
  }

  public Ways ways() {
    return ways;
  }

  /** The place of the {@link #ways} where it is entered. */
  public int start() {
    return start;
  }

  /** The place that leads on down: the deepest or, in a cave of one storey, about the farthest. */
  public int exit() {
    return exit;
  }

  /** The places of the crystals that can be taken. */
  public List<Integer> crystals() {
    return crystals;
  }

  /** A new vector with the floor at a place. */
  public Vector3f floor(int place) {
    return ways.floor(place);
  }

  /**
   * The height of the top storey's floor at a point, or else of the nearest passage's on the map.
   */
  public float floorAt(float x, float z) {
    return storeys.isEmpty()
        ? Collections.min(
                passages.nodes(),
                Comparator.comparingDouble(
                    node -> StrictMath.hypot(node.floor().x - x, node.floor().z - z)))
            .floor()
            .y
        : storeys.get(0).floorAt(x, z);
  }

  /** A box that holds all its air. */
  public Box bounds() {
    Vector3f least = floor(start);
    Vector3f most = floor(start);
    for (Storey storey : storeys) {
      least.minLocal(new Vector3f(0, storey.elevation() + Storey.BOTTOM, 0));
      most.maxLocal(
          new Vector3f(
              storey.grid().width() * Cell.SIZE, Storey.TOP, storey.grid().height() * Cell.SIZE));
    }
    for (PassageRock.Bounds piece : rock.passageBounds()) {
      least.minLocal(piece.centre().subtract(piece.reach(), 0, piece.reach()).setY(piece.bottom()));
      most.maxLocal(piece.centre().add(piece.reach(), 0, piece.reach()).setY(piece.top()));
    }
    return new Box(least, most);
  }

  /** How far down a height lies, from 0 at the start to 1 at the exit. */
  public float depthShare(float y) {
    float top = floor(start).y;
    return FastMath.saturate((top - y) / Math.max(10, top - floor(exit).y));
  }

  public Ropes ropes() {
    return ropes;
  }

  public CaveWater water() {
    return water;
  }

  public GlowClusters clusters() {
    return clusters;
  }

  /**
   * Its centre line: the survey's own, or else one along the floors, in metres east and north of
   * the grid's south-west corner, which is worked out at each call.
   */
  public CaveNetwork network() {
    if (survey != null) {
      return survey.network();
    }
    CaveNetwork.Builder network = new CaveNetwork.Builder();
    List<List<Station>> lines =
        storeys.stream().map(storey -> CentreLine.add(storey, network)).toList();
    passages.links().forEach(link -> network.add(station(link.from()), station(link.to())));
    for (Passages.Door door : passages.doors()) {
      Station at = station(door.node());
      network.add(
          at,
          Collections.min(lines.get(door.storey()), Comparator.comparingDouble(at::distanceTo)));
    }
    return network.build();
  }

  private Station station(int node) {
    Vector3f at = floor(node);
    return Station.at(at.x, storeys.get(0).grid().height() * Cell.SIZE - at.z, at.y);
  }

  /** A new random stream of this cave's, for a named purpose. */
  public Rng stream(String purpose) {
    return rng.fork(purpose);
  }
}
