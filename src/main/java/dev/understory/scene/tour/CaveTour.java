package dev.understory.scene.tour;

import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Regions;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Routes;
import dev.understory.cave.volume.Ways;
import dev.understory.core.Work;
import dev.understory.level.CaveMouth;
import dev.understory.level.OpenCave;
import dev.understory.level.Outdoors;
import dev.understory.mesh.OpeningMeshes;
import dev.understory.scene.cave.CaveColliders;
import dev.understory.scene.cave.OpenCaveColliders;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.GroundColliders;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A walk from a cave's start to every crystal and the exit and, unless the cave is flat, back up to
 * the start. If some floor is cut off from those, its largest part is a last goal, so a cave in
 * pieces does not pass.
 */
public final class CaveTour {
  private static final float TOLERANCE = 0.35f;

  private CaveTour() {}

  /** Walks the tour against the cave's own collision. */
  public static Tour.Result walk(Cave cave, Work work) {
    return walk(cave, new CaveColliders(cave), work);
  }

  public static Tour.Result walk(Cave cave, Colliders colliders, Work work) {
    return Tour.walk(
        colliders, cave.floor(cave.start()), routes(cave, Vector3f.ZERO, work), TOLERANCE, work);
  }

  /** Walks in from the land, through the cave and out again, against the collision of both. */
  public static Tour.Result walk(OpenCave open, Outdoors outdoors, Work work) {
    GroundColliders land = new GroundColliders(outdoors.landscape(), outdoors.forest());
    List<List<Vector3f>> routes = routes(open.cave(), open.opening().origin(), work);
    Vector3f outside = open.opening().inLand(0, 0, CaveMouth.SURROUND);
    routes.add(List.of(outside));
    return Tour.walk(
        new OpenCaveColliders(land, OpeningMeshes.knoll(open.cave()), open),
        outside,
        routes,
        TOLERANCE,
        work);
  }

  private static List<List<Vector3f>> routes(Cave cave, Vector3f origin, Work work) {
    Ways ways = cave.ways();
    List<List<Integer>> routes = new ArrayList<>();
    List<Integer> crystals = new ArrayList<>(cave.crystals());
    int at = cave.start();
    while (!crystals.isEmpty()) {
      work.report("Planning the walk", (double) routes.size() / cave.crystals().size());
      Routes paths = ways.routesFrom(at);
      at = Collections.min(crystals, Comparator.comparingInt(paths::steps));
      crystals.remove(Integer.valueOf(at));
      routes.add(paths.to(at));
    }
    routes.add(ways.routesFrom(at).to(cave.exit()));
    Routes fromExit = ways.routesFrom(cave.exit());
    cave.flat()
        .ifPresentOrElse(
            storey -> towardsCutOffFloor(ways, storey.lanes(), fromExit).ifPresent(routes::add),
            () -> routes.add(fromExit.to(cave.start())));
    return new ArrayList<>(
        routes.stream()
            .map(route -> route.stream().map(place -> cave.floor(place).addLocal(origin)).toList())
            .toList());
  }

  /** From the exit as near as the floor leads, and then straight on. */
  private static Optional<List<Integer>> towardsCutOffFloor(
      Ways ways, CaveGrid lanes, Routes fromExit) {
    CaveGrid cutOff =
        new Regions(
                CaveGrid.of(
                    lanes.width(),
                    lanes.height(),
                    (x, y) ->
                        lanes.isFloor(x, y) && !fromExit.reaches(ways.place(0, new Cell(x, y)))))
            .largest();
    return IntStream.range(0, lanes.width() * lanes.height())
        .mapToObj(i -> new Cell(i % lanes.width(), i / lanes.width()))
        .filter(cell -> cutOff.isFloor(cell.x(), cell.y()))
        .findFirst()
        .map(
            cell -> {
              int goal = ways.place(0, cell);
              int nearest =
                  IntStream.range(0, ways.size())
                      .filter(fromExit::reaches)
                      .boxed()
                      .min(
                          Comparator.comparingDouble(
                              place -> ways.floor(place).distance(ways.floor(goal))))
                      .orElseThrow();
              return Stream.concat(fromExit.to(nearest).stream(), Stream.of(goal)).toList();
            });
  }
}
