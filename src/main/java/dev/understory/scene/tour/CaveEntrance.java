package dev.understory.scene.tour;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.Cell;
import dev.understory.cave.ShortestPaths;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.scene.physics.Walker;
import dev.understory.terrain.Spot;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Where the player stands on coming into a cave. */
public final class CaveEntrance {
  private static final int HEADINGS = 32;
  private static final float LONGEST_VIEW = 36;

  /** The end that the player comes in by lies at least so many metres behind. */
  private static final float CLEAR = 2.4f;

  /** In a passage the player is brought up to so many steps in, for a view of so many metres. */
  private static final int MOST_STEPS = 14;

  private static final float GOOD_VIEW = 7;

  private CaveEntrance() {}

  /** A step from one end of the cave towards the other, facing the widest view away from it. */
  public static Spot beside(Cave cave, int end, int otherEnd) {
    Vector3f from = cave.floor(end);
    List<Integer> way = cave.ways().routesFrom(end).to(otherEnd);
    Vector3f at =
        cave.flat()
            .map(storey -> besideOnGrid(storey, from, cave.floor(otherEnd)))
            .orElseGet(() -> besideInPassage(cave, way));
    Vector3f back = from.subtract(at).setY(0).normalizeLocal();
    float heading =
        IntStream.range(0, HEADINGS)
            .mapToObj(i -> FastMath.TWO_PI * i / HEADINGS)
            .filter(bearing -> ahead(bearing).dot(back) < 0.5f)
            .max(
                Comparator.comparingDouble(
                    bearing ->
                        view(cave, at, bearing - 0.25f)
                            + 2 * view(cave, at, bearing)
                            + view(cave, at, bearing + 0.25f)))
            .orElseThrow();
    return new Spot(at.x, at.y, at.z, heading);
  }

  /**
   * The first place with no rope that looks along the way, or failing that the one that looks best.
   */
  private static Vector3f besideInPassage(Cave cave, List<Integer> way) {
    Vector3f from = cave.floor(way.get(0));
    Vector3f best = from;
    float longest = -1;
    for (int i = 1;
        i + 1 < way.size() && (longest < 0 || i < MOST_STEPS) && longest < GOOD_VIEW;
        i++) {
      Vector3f floor = cave.floor(way.get(i));
      if (floor.subtract(from).setY(0).length() >= CLEAR
          && cave.ropes().nearest(floor, new Vector3f()) > 1) {
        Vector3f onward = cave.floor(way.get(i + 1)).subtractLocal(floor).setY(0).normalizeLocal();
        float view = cave.rock().distanceToRock(floor.add(0, Walker.HEIGHT, 0), onward, GOOD_VIEW);
        best = view > longest ? floor : best;
        longest = Math.max(longest, view);
      }
    }
    return best;
  }

  private static Vector3f besideOnGrid(Storey storey, Vector3f end, Vector3f otherEnd) {
    return storey.floorAt(
        new ShortestPaths(storey.lanes(), Cell.at(otherEnd.x, otherEnd.z))
            .walkFrom(Cell.at(end.x, end.z))
            .get(1));
  }

  private static Vector3f ahead(float heading) {
    return new Vector3f(FastMath.sin(heading), 0, -FastMath.cos(heading));
  }

  /** How many metres one can walk straight on or, in a passage, see. */
  private static float view(Cave cave, Vector3f from, float heading) {
    Vector3f way = ahead(heading);
    if (cave.flat().isEmpty()) {
      return cave.rock().distanceToRock(from.add(0, 1.2f, 0), way, LONGEST_VIEW);
    }
    for (int metres = 1; metres < LONGEST_VIEW; metres++) {
      Cell cell = Cell.at(from.x + metres * way.x, from.z + metres * way.z);
      if (!cave.storeys().get(0).lanes().isFloor(cell.x(), cell.y())) {
        return metres;
      }
    }
    return LONGEST_VIEW;
  }
}
