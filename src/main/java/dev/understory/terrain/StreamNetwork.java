package dev.understory.terrain;

import dev.understory.core.Rng;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Streams as lines between the points of a coarse grid. They are far narrower than its cells, so a
 * channel is worked out for any spot that is asked about.
 */
final class StreamNetwork {
  static final StreamNetwork NONE =
      new StreamNetwork(0, 0, 1, 1, new int[0], new float[0], new float[0]);

  /** A stream's surface lies so many metres under the uncut ground. */
  static final float INCISION = 0.8f;

  /**
   * In cells: how far from its shore a stream shapes its valley's floor, and how far it meanders.
   */
  private static final double VALLEY = 0.7;

  private static final double MEANDER = 0.36;

  private static final double WIDEST_HALF = 12;

  /** A stream is at most widened by this factor to show on a coarse map. */
  private static final double WIDENING = 3;

  private static final double BANK_HEIGHT = 0.7;

  private record Reach(
      double x, double z, double east, double south, float level, float fall, float halfWidth) {}

  private final double west;
  private final double north;
  private final double cell;
  private final int width;
  private final GradientNoise bendsEast;
  private final GradientNoise bendsSouth;

  /** For each cell, the reaches that may shape it; null for none. */
  private final Reach[] @Nullable [] byCell;

  /**
   * Each array has a value for each point, row by row.
   *
   * @param receivers the point that it drains to
   * @param levels of the water
   * @param halfWidths of the stream that leaves it, in metres; 0 for none
   */
  StreamNetwork(
      double west,
      double north,
      double cell,
      int width,
      int[] receivers,
      float[] levels,
      float[] halfWidths) {
    this.west = west;
    this.north = north;
    this.cell = cell;
    this.width = width;
    bendsEast = new GradientNoise(new Rng(1), 1 / (0.9 * cell));
    bendsSouth = new GradientNoise(new Rng(2), 1 / (0.9 * cell));
    byCell = new Reach[receivers.length][];
    int[] sources = new int[receivers.length];
    Arrays.fill(sources, -1);
    for (int point = 0; point < receivers.length; point++) {
      int to = receivers[point];
      if (halfWidths[point] > 0
          && (sources[to] < 0 || halfWidths[point] > halfWidths[sources[to]])) {
        sources[to] = point;
      }
    }
    IntFunction<double[]> place =
        point -> rounded(point, sources[point], halfWidths[point] > 0 ? receivers[point] : -1);
    for (int point = 0; point < receivers.length; point++) {
      if (halfWidths[point] > 0) {
        add(
            place.apply(point),
            place.apply(receivers[point]),
            levels[point],
            levels[receivers[point]],
            halfWidths[point]);
      }
    }
  }

  /** Half the width in metres of a stream that drains so many hectares. */
  static float halfWidth(double hectares) {
    return (float) Math.min(WIDEST_HALF, 0.7 + 1.1 * StrictMath.pow(hectares / 100, 0.35));
  }

  /**
   * A point's place, drawn towards those before and after it, which takes the grid's corners off.
   */
  private double[] rounded(int point, int before, int after) {
    int from = before < 0 || after < 0 ? point : before;
    int to = before < 0 || after < 0 ? point : after;
    int columns = 2 * (point % width) + from % width + to % width;
    int rows = 2 * (point / width) + from / width + to / width;
    return new double[] {west + cell * columns / 4, north + cell * rows / 4};
  }

  private void add(double[] from, double[] to, float level, float endLevel, float halfWidth) {
    Reach reach =
        new Reach(
            from[0], from[1], to[0] - from[0], to[1] - from[1], level, level - endLevel, halfWidth);
    double margin = (VALLEY + MEANDER) * cell + WIDENING * halfWidth;
    int lastRow =
        Math.min(
            byCell.length / width - 1, (int) ((Math.max(from[1], to[1]) + margin - north) / cell));
    int lastColumn = Math.min(width - 1, (int) ((Math.max(from[0], to[0]) + margin - west) / cell));
    for (int row = Math.max(0, (int) ((Math.min(from[1], to[1]) - margin - north) / cell));
        row <= lastRow;
        row++) {
      for (int column = Math.max(0, (int) ((Math.min(from[0], to[0]) - margin - west) / cell));
          column <= lastColumn;
          column++) {
        Reach[] others = byCell[row * width + column];
        Reach[] all = others == null ? new Reach[1] : Arrays.copyOf(others, others.length + 1);
        all[all.length - 1] = reach;
        byCell[row * width + column] = all;
      }
    }
  }

  /**
   * Cuts the channel and the valley's floor into a sample, and sets its water.
   *
   * @param spacing metres between samples: a stream that they would break up is widened, or left
   *     dry
   * @param dryness from 0 to 1: how far the ground may be raised, which it must not be in a lake
   */
  void carve(double x, double z, double spacing, double dryness, GroundSample sample) {
    int row = (int) Math.max(0, (z - north) / cell);
    int index = row * width + (int) Math.max(0, Math.min(width - 1, (x - west) / cell));
    Reach[] reaches = index < byCell.length ? byCell[index] : null;
    if (reaches == null) {
      return;
    }
    double bentX =
        x + MEANDER * cell * (0.42 * bendsEast.at(x, z) + 0.58 * bendsSouth.at(0.29 * z, 0.29 * x));
    double bentZ =
        z + MEANDER * cell * (0.42 * bendsSouth.at(x, z) + 0.58 * bendsEast.at(0.29 * z, 0.29 * x));
    double valley = VALLEY * cell;
    double shore = valley;
    double depth = 0;
    double level = 0;
    double weights = 0;
    boolean shows = false;
    for (Reach reach : reaches) {
      double east = bentX - reach.x;
      double south = bentZ - reach.z;
      double along =
          Math.max(
              0,
              Math.min(
                  1,
                  (east * reach.east + south * reach.south)
                      / (reach.east * reach.east + reach.south * reach.south + 1e-9)));
      east -= along * reach.east;
      south -= along * reach.south;
      double squared = east * east + south * south;
      boolean wideEnough = WIDENING * reach.halfWidth >= spacing;
      double half = wideEnough ? Math.max(reach.halfWidth, spacing) : reach.halfWidth;
      double past = Math.sqrt(squared) - half;
      if (past < valley) {
        // The nearest reach all but decides, yet the level has no step where another takes over.
        double weight = (valley - past) / (squared + half * half);
        weight *= weight * weight;
        weights += weight;
        level += weight * (reach.level - along * reach.fall);
        depth = Math.max(depth, (0.4 + 0.04 * reach.halfWidth) * (1 - squared / (half * half)));
        shows = past < shore ? wideEnough : shows;
        sample.streamWidth = past < shore ? 2 * reach.halfWidth : sample.streamWidth;
        shore = Math.min(shore, past);
      }
    }
    if (weights > 0) {
      shape(sample, level / weights, shore, depth, dryness, shows);
    }
  }

  private void shape(
      GroundSample sample, double level, double shore, double depth, double dryness, boolean wet) {
    sample.toStream = shore;
    double section = shore < 0 ? level - depth : level + BANK_HEIGHT * shore / (shore + 2);
    double change = (section - sample.height) * (1 - Ramp.between(1, VALLEY * cell, shore));
    sample.height += change > 0 ? change * dryness : change;
    // Where the bed is not raised to it, a stream follows the bed down into the lake.
    double table =
        shore < 0
            ? Math.min(level, sample.height + depth)
            : Math.min(level, sample.height - 0.07 * shore);
    sample.water = Math.max(sample.water, wet ? table : Math.min(table, sample.height - 0.3));
  }
}
