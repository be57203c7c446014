package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Which points of a grid carry a stream, when lakes count as level ground that water runs over. */
final class Runoff {
  private static final int FEWEST_POINTS = 20;

  /** The grid, with the surface of still water in place of its bed. */
  final HeightField surface;

  /** The points that the sea or a lake covers. */
  final BitSet still;

  final Drainage drainage;

  private final int[] catchments;
  private final double leastPoints;

  /**
   * For streams that meet the surface of still water.
   *
   * @param hectares the land that must drain through a point to make a stream
   * @param outflows whether each lake spills into a stream; otherwise streams end in lakes
   */
  Runoff(HeightField grid, Water water, double hectares, boolean outflows, Work work) {
    still = new BitSet();
    float[] heights = grid.toArray();
    BitSet sea = new BitSet();
    for (int point = 0; point < heights.length; point++) {
      float level = water.surfaceAt(grid.x(point % grid.width()), grid.z(point / grid.width()));
      if (heights[point] < level) {
        still.set(point);
        sea.set(point, level == water.level());
        heights[point] = level;
      }
    }
    surface = new HeightField(grid.width(), grid.height(), grid.cellSize(), heights);
    drainage = new Drainage(surface, outflows ? sea : still, work);
    catchments = drainage.catchments();
    // On a very coarse map a few points are square kilometres, and every other cell would have a
    // stream.
    leastPoints = Math.max(FEWEST_POINTS, leastPoints(grid, hectares));
    feedOutflows();
  }

  /** For streams that end in the {@code sinks}, whose depth is of no account. */
  Runoff(HeightField grid, BitSet sinks, double hectares, Work work) {
    surface = grid;
    still = sinks;
    drainage = new Drainage(grid, sinks, work);
    catchments = drainage.catchments();
    leastPoints = leastPoints(grid, hectares);
  }

  private static double leastPoints(HeightField grid, double hectares) {
    return Math.max(4, hectares * 10_000 / grid.cellSize() / grid.cellSize());
  }

  /** Most of a lake's water leaves by one way, which gets a stream however little that is. */
  private void feedOutflows() {
    FloodFill lakes = new FloodFill(surface, (from, to) -> still.get(to));
    BitSet seen = new BitSet();
    for (int point = still.nextSetBit(0); point >= 0; point = still.nextSetBit(point + 1)) {
      if (!seen.get(point)) {
        IntStream.Builder lake = IntStream.builder();
        lakes.from(point, seen, lake);
        int way =
            lake.build().reduce((a, b) -> catchments[b] > catchments[a] ? b : a).orElseThrow();
        for (;
            way != Drainage.OUTLET && catchments[way] < leastPoints;
            way = drainage.receiver(way)) {
          catchments[way] = (int) Math.ceil(leastPoints);
        }
      }
    }
  }

  /** Whether a stream leaves a point. */
  boolean runs(int point) {
    return catchments[point] >= leastPoints && drainage.receiver(point) != Drainage.OUTLET;
  }

  /** The land that drains through a point. */
  double hectares(int point) {
    return catchments[point] / 10_000.0 * surface.cellSize() * surface.cellSize();
  }

  /** The same over the least that makes a stream. */
  double strength(int point) {
    return catchments[point] / leastPoints;
  }
}
