package dev.understory.scene.tour;

import com.jme3.math.FastMath;
import dev.understory.cave.Cave;
import dev.understory.cave.Cell;
import dev.understory.cave.ShortestPaths;
import dev.understory.terrain.Spot;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Where the player stands on coming into a cave. */
public final class CaveEntrance {
  private static final int HEADINGS = 32;
  private static final float LONGEST_VIEW = 36;

  private CaveEntrance() {}

  /** A step from one end of the cave towards the other, facing the widest view away from it. */
  public static Spot beside(Cave cave, Cell end, Cell otherEnd) {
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
                    way ->
                        view(cave, cell, way - 0.25f)
                            + 2 * view(cave, cell, way)
                            + view(cave, cell, way + 0.25f)))
            .orElseThrow();
    return new Spot(cell.worldX(), cave.floor().height(cell), cell.worldZ(), heading);
  }

  /** How many metres one can walk straight on. */
  private static float view(Cave cave, Cell from, float heading) {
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
}
