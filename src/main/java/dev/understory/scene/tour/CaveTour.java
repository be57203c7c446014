package dev.understory.scene.tour;

import com.jme3.math.Vector3f;
import dev.understory.cave.Cave;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Landmarks;
import dev.understory.cave.Regions;
import dev.understory.cave.ShortestPaths;
import dev.understory.core.Work;
import dev.understory.scene.cave.CaveColliders;
import dev.understory.scene.physics.Colliders;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A walk from a cave's start to every crystal and the exit. If some floor is cut off from those,
 * its largest part is a last goal, so a cave in pieces does not pass.
 */
public final class CaveTour {
  private static final float TOLERANCE = 0.35f;

  private CaveTour() {}

  /** Walks the tour against the cave's own collision. */
  public static Tour.Result walk(Cave cave, Work work) {
    return walk(cave, new CaveColliders(cave), work);
  }

  public static Tour.Result walk(Cave cave, Colliders colliders, Work work) {
    Landmarks landmarks = cave.landmarks();
    List<List<Cell>> routes = new ArrayList<>();
    List<Cell> crystals = new ArrayList<>(landmarks.crystals());
    Cell at = landmarks.start();
    while (!crystals.isEmpty()) {
      work.report("Planning the walk", (double) routes.size() / landmarks.crystals().size());
      ShortestPaths paths = new ShortestPaths(cave.lanes(), at);
      at = Collections.min(crystals, Comparator.comparingInt(paths::steps));
      crystals.remove(at);
      routes.add(paths.walkTo(at));
    }
    routes.add(new ShortestPaths(cave.lanes(), at).walkTo(landmarks.exit()));
    towardsCutOffFloor(cave).ifPresent(routes::add);
    return Tour.walk(
        colliders,
        onFloor(cave, landmarks.start()),
        routes.stream()
            .map(route -> route.stream().map(cell -> onFloor(cave, cell)).toList())
            .toList(),
        TOLERANCE,
        work);
  }

  /** From the exit as near as the floor leads, and then straight on. */
  private static Optional<List<Cell>> towardsCutOffFloor(Cave cave) {
    CaveGrid lanes = cave.lanes();
    ShortestPaths paths = new ShortestPaths(lanes, cave.landmarks().exit());
    CaveGrid cutOff =
        CaveGrid.of(
            lanes.width(),
            lanes.height(),
            (x, y) -> lanes.isFloor(x, y) && paths.steps(new Cell(x, y)) == ShortestPaths.NO_WAY);
    return floorCells(new Regions(cutOff).largest())
        .findFirst()
        .map(
            goal -> {
              Cell nearest =
                  floorCells(lanes)
                      .filter(cell -> paths.steps(cell) != ShortestPaths.NO_WAY)
                      .min(
                          Comparator.comparingDouble(
                              cell -> cell.distanceTo(goal.worldX(), goal.worldZ())))
                      .orElseThrow();
              return Stream.concat(paths.walkTo(nearest).stream(), Stream.of(goal)).toList();
            });
  }

  private static Stream<Cell> floorCells(CaveGrid grid) {
    return IntStream.range(0, grid.width() * grid.height())
        .mapToObj(i -> new Cell(i % grid.width(), i / grid.width()))
        .filter(cell -> grid.isFloor(cell.x(), cell.y()));
  }

  private static Vector3f onFloor(Cave cave, Cell cell) {
    return new Vector3f(cell.worldX(), cave.floor().height(cell), cell.worldZ());
  }
}
