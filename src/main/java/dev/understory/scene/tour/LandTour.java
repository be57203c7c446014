package dev.understory.scene.tour;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.level.CaveMouth;
import dev.understory.level.Outdoors;
import dev.understory.mesh.MouthMesh;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.scene.physics.MouthColliders;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Walks over the outdoors: to goals all over it, or on one trek away from the start. */
public final class LandTour {
  private static final int SECTORS = 3;

  /** On a larger map the goals lie in a square of this side around the start, in metres. */
  private static final float WIDEST = 8000;

  /** A route's point may lie inside a trunk. */
  private static final float TOLERANCE = 1.1f;

  /** On fine ground a goal is reached within this share of a sector, since it may be on a cliff. */
  private static final double NEAR_ENOUGH = 0.02;

  private final Outdoors outdoors;
  private final Landscape land;
  private final HeightField ground;
  private final Work work;
  private final Vector3f start;

  private LandTour(Outdoors outdoors, Work work) {
    this.outdoors = outdoors;
    this.work = work;
    land = outdoors.landscape();
    ground = land.ground();
    Spot spot = land.start();
    start = isFine() ? new Vector3f(spot.x(), spot.y(), spot.z()) : position(storedStart());
  }

  /**
   * Walks from the start to one goal in each ninth of the map that can be reached, and last into
   * the cave's mouth.
   */
  public static Tour.Result walk(Outdoors outdoors, Work work) {
    return new LandTour(outdoors, work).tour();
  }

  /**
   * Walks to a point at least so many metres from the start, as the crow flies.
   *
   * @throws BadInputException if no way leads that far
   */
  public static Tour.Result trek(Outdoors outdoors, double metres, Work work) {
    return new LandTour(outdoors, work).trek(metres);
  }

  private boolean isFine() {
    return land.surface() instanceof FineGround;
  }

  private int storedStart() {
    int point = ground.nearestPoint(land.start().x(), land.start().z());
    return land.walkableGround().reachable(point)
        ? point
        : nearest(land.walkableGround().reachablePoints(), land.start().x(), land.start().z())
            .orElseThrow();
  }

  private Tour.Result tour() {
    List<List<Vector3f>> routes = new ArrayList<>();
    Vector3f at = start;
    Area area = land.surface().area().squareAround(land.start().x(), land.start().z(), WIDEST);
    for (Vector3f goal : goals(area)) {
      work.report("Planning the walk", (double) routes.size() / (SECTORS * SECTORS));
      route(at, goal, NEAR_ENOUGH * area.width() / SECTORS).ifPresent(routes::add);
      at = routes.isEmpty() ? start : last(routes.get(routes.size() - 1));
    }
    if (outdoors.mouth().isPresent()) {
      CaveMouth mouth = outdoors.mouth().get();
      MouthDetour detour = new MouthDetour(ground, mouth);
      Vector3f centre = new Vector3f(mouth.centre().x(), mouth.centre().y(), mouth.centre().z());
      routes.replaceAll(detour::around);
      routes.add(detour.into(route(at, centre, CaveMouth.SURROUND).orElse(List.of(at))));
    }
    return follow(routes);
  }

  private Tour.Result trek(double metres) {
    work.report("Planning the walk", 0);
    DoubleBinaryOperator left =
        (x, z) -> metres + 2 * TOLERANCE - Math.hypot(x - start.x, z - start.z);
    Optional<List<Vector3f>> way =
        isFine()
            ? new RouteFinder(land, work).route(start, left)
            : nearest(
                    land.walkableGround()
                        .reachablePoints()
                        .filter(
                            point ->
                                left.applyAsDouble(
                                        ground.x(point % ground.width()),
                                        ground.z(point / ground.width()))
                                    <= 0),
                    start.x,
                    start.z)
                .stream()
                .mapToObj(this::position)
                .findAny()
                .flatMap(goal -> route(start, goal, 0));
    List<Vector3f> route =
        way.orElseThrow(
            () ->
                new BadInputException(
                    Words.format(
                        "no way on foot was found that leads %,.0f m from the start; ask for less,"
                            + " or move terrain.start",
                        metres)));
    return follow(
        List.of(
            outdoors
                .mouth()
                .map(mouth -> new MouthDetour(ground, mouth).around(route))
                .orElse(route)));
  }

  private Tour.Result follow(List<List<Vector3f>> routes) {
    GroundColliders solids = new GroundColliders(land, outdoors.forest());
    solids.anchorNear(start.x, start.z);
    Vector3f anchor = solids.anchor();
    Colliders colliders =
        outdoors
            .mouth()
            .<Colliders>map(
                mouth -> new MouthColliders(solids, MouthMesh.of(ground, mouth.centre())))
            .orElse(solids);
    return Tour.walk(
        colliders,
        start.subtract(anchor),
        routes.stream()
            .map(route -> route.stream().map(point -> point.subtract(anchor)).toList())
            .toList(),
        TOLERANCE,
        work);
  }

  /** A way to a goal, or on fine ground to within so many metres of it. */
  private Optional<List<Vector3f>> route(Vector3f from, Vector3f to, double within) {
    if (isFine()) {
      RouteFinder finder = new RouteFinder(land, work);
      double near = Math.max(within, finder.strideMetres());
      return finder.route(from, (x, z) -> Math.hypot(x - to.x, z - to.z) - near);
    }
    return Optional.of(
        Arrays.stream(
                land.walkableGround()
                    .route(ground.nearestPoint(from.x, from.z), ground.nearestPoint(to.x, to.z)))
            .mapToObj(this::position)
            .toList());
  }

  /** The reachable point nearest to the middle of each sector, in the order of a plough. */
  private List<Vector3f> goals(Area area) {
    int[] goals = new int[SECTORS * SECTORS];
    double[] offCentre = new double[goals.length];
    Arrays.fill(goals, -1);
    // An endless land has stored points only round its origin.
    Vector3f shift = ground.area().contains(start.x, start.z) ? Vector3f.ZERO : start;
    land.walkableGround()
        .reachablePoints()
        .forEach(
            point -> {
              double east =
                  (shift.x + ground.x(point % ground.width()) - area.west())
                      / area.width()
                      * SECTORS;
              double south =
                  (shift.z + ground.z(point / ground.width()) - area.north())
                      / area.depth()
                      * SECTORS;
              if (east >= 0 && east <= SECTORS && south >= 0 && south <= SECTORS) {
                int column = Math.min(SECTORS - 1, (int) east);
                int row = Math.min(SECTORS - 1, (int) south);
                int sector = row * SECTORS + (row % 2 == 0 ? column : SECTORS - 1 - column);
                double off = Math.abs(east - column - 0.5) + Math.abs(south - row - 0.5);
                if (goals[sector] < 0 || off < offCentre[sector]) {
                  goals[sector] = point;
                  offCentre[sector] = off;
                }
              }
            });
    return Arrays.stream(goals)
        .filter(goal -> goal >= 0)
        .mapToObj(goal -> position(goal).addLocal(shift))
        .toList();
  }

  private OptionalInt nearest(IntStream points, float x, float z) {
    IntToDoubleFunction range =
        point ->
            FastMath.sqr(ground.x(point % ground.width()) - x)
                + FastMath.sqr(ground.z(point / ground.width()) - z);
    return points.reduce((a, b) -> range.applyAsDouble(b) < range.applyAsDouble(a) ? b : a);
  }

  private static Vector3f last(List<Vector3f> route) {
    return route.get(route.size() - 1);
  }

  private Vector3f position(int point) {
    return new Vector3f(
        ground.x(point % ground.width()), ground.at(point), ground.z(point / ground.width()));
  }
}
