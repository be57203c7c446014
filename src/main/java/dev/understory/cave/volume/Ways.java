package dev.understory.cave.volume;

import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;

/**
 * Where a walker can go in a cave, as one graph. Its places are numbered: first the nodes of the
 * passages, and then each storey's cells in reading order.
 */
public final class Ways {
  /** Says whether a step from one place to its neighbour may be taken. */
  public interface Step {
    boolean allowed(int from, int to);
  }

  private final Passages passages;
  private final List<Storey> storeys;
  private final int width;
  private final int cells;
  private final Map<Integer, List<Integer>> doors = new HashMap<>();

  Ways(Passages passages, List<Storey> storeys) {
    this.passages = passages;
    this.storeys = storeys;
    width = storeys.isEmpty() ? 1 : storeys.get(0).grid().width();
    cells = storeys.isEmpty() ? 1 : width * storeys.get(0).grid().height();
    for (Passages.Door door : passages.doors()) {
      int cell = place(door.storey(), door.cell());
      doors.computeIfAbsent(cell, key -> new ArrayList<>()).add(door.node());
      doors.put(door.node(), List.of(cell));
    }
  }

  /** One more than the highest number of a place. */
  public int size() {
    return passages.nodes().size() + storeys.size() * cells;
  }

  /** The number of a storey's cell. */
  public int place(int storey, Cell cell) {
    return place(storey, cell.x(), cell.y());
  }

  int place(int storey, int x, int y) {
    return passages.nodes().size() + storey * cells + y * width + x;
  }

  /** Whether a number is a node of the passages, and not a cell. */
  public boolean isNode(int place) {
    return place < passages.nodes().size();
  }

  /** A new vector with the floor at a place. */
  public Vector3f floor(int place) {
    return isNode(place)
        ? passages.nodes().get(place).floor().clone()
        : storey(place).floorAt(cell(place));
  }

  /** The storey of a place that is no node. */
  public Storey storey(int place) {
    return storeys.get((place - passages.nodes().size()) / cells);
  }

  /** The cell of a place that is no node. */
  public Cell cell(int place) {
    int index = (place - passages.nodes().size()) % cells;
    return new Cell(index % width, index / width);
  }

  /** Names the open places that are one step from an open place. */
  public void forEachNeighbour(int place, IntConsumer action) {
    if (isNode(place)) {
      passages.linksAt(place).forEach(link -> action.accept(link.other(place)));
    } else {
      Cell cell = cell(place);
      CaveGrid lanes = storey(place).lanes();
      for (int side = -1; side <= 1; side += 2) {
        if (lanes.isFloor(cell.x() + side, cell.y())) {
          action.accept(place + side);
        }
        if (lanes.isFloor(cell.x(), cell.y() + side)) {
          action.accept(place + side * width);
        }
      }
    }
    if (!doors.isEmpty()) {
      doors.getOrDefault(place, List.of()).forEach(action::accept);
    }
  }

  /** The open places within so many metres of a point, nearest first. */
  public List<Integer> near(Vector3f point, float radius) {
    Set<Integer> found = new TreeSet<>();
    passages
        .linksNear(point, radius)
        .forEach(link -> found.addAll(List.of(link.from(), link.to())));
    Cell first = Cell.at(point.x - radius, point.z - radius);
    Cell last = Cell.at(point.x + radius, point.z + radius);
    for (Storey storey : storeys) {
      if (Math.abs(storey.elevation() - point.y) < radius + 4) {
        for (int y = first.y(); y <= last.y(); y++) {
          for (int x = first.x(); x <= last.x(); x++) {
            if (storey.lanes().isFloor(x, y)) {
              found.add(place(storey.index(), x, y));
            }
          }
        }
      }
    }
    return found.stream()
        .map(place -> Map.entry(place, floor(place).distance(point)))
        .filter(entry -> entry.getValue() <= radius)
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The shortest walks from one place to all others. */
  public Routes routesFrom(int place) {
    return new Routes(this, place, (from, to) -> true);
  }
}
