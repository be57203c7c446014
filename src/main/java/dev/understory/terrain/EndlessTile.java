package dev.understory.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A square of an endless land's coarse grid, with its lakes, streams and moisture.
 *
 * <p>Tiles agree because nothing in one depends on land that is further off than its margin. A lake
 * reaches a few points from its deepest at most. A stream begins where a few dozen points drain,
 * and they are counted no further; from there on it widens as it descends.
 */
final class EndlessTile {
  /** Cells along a side. */
  static final int CELLS = 128;

  /** The most points that must drain to make a stream. */
  static final int MOST_CATCHMENT = 60;

  /** Points that a lake reaches from its deepest, and its greatest depth in metres. */
  private static final int LAKE_REACH = 9;

  private static final float DEEPEST_LAKE = 22;

  /** Points round the cells that are kept, since a spot in them reads a little way out. */
  private static final int RIM = 5;

  private static final int KEPT = CELLS + 2 * RIM + 1;

  private final int firstColumn;
  private final int firstRow;
  private final float[] heights;
  private final float[] lakeLevels;
  private final float[] moisture;
  private final BitSet nearLake = new BitSet();
  final StreamNetwork streams;

  /** The tile south-east of a point of a land's grid. */
  EndlessTile(EndlessLand land, int column, int row) {
    firstColumn = column - RIM;
    firstRow = row - RIM;
    Basins basins = new Basins(land, column, row);
    heights = basins.kept(point -> basins.heights[point]);
    lakeLevels = basins.kept(point -> basins.lakes[point]);
    moisture = basins.kept(basins::moisture);
    streams = basins.streams(land.x(firstColumn), land.z(firstRow));
    for (int point = 0; point < lakeLevels.length; point++) {
      for (int line = -2; line <= 1 && !Float.isNaN(lakeLevels[point]); line++) {
        nearLake.set(Math.max(0, point + line * KEPT - 2), Math.max(0, point + line * KEPT + 2));
      }
    }
  }

  private int index(int column, int row) {
    return (row - firstRow) * KEPT + column - firstColumn;
  }

  float height(int column, int row) {
    return heights[index(column, row)];
  }

  float lakeLevel(int column, int row) {
    return lakeLevels[index(column, row)];
  }

  float moisture(int column, int row) {
    return moisture[index(column, row)];
  }

  boolean isNearLake(int column, int row) {
    return nearLake.get(index(column, row));
  }

  /** The water of a tile and its margin, while it is worked out. */
  private static final class Basins {
    final float[] heights;
    final float[] lakes;
    private final EndlessLand land;
    private final int margin;
    private final int side;
    private final int[] steps;
    private final int[] receivers;
    private final int[] catchments;

    /** For each lake that spills: its last point, the pass, and the point below that. */
    private final List<int[]> outflows;

    Basins(EndlessLand land, int column, int row) {
      this.land = land;
      margin = land.catchment() + 2 * LAKE_REACH + 2 * RIM + 6;
      side = CELLS + 1 + 2 * margin;
      steps = new int[] {-side, -1, 1, side, -side - 1, -side + 1, side - 1, side + 1};
      heights = new float[side * side];
      for (int point = 0; point < heights.length; point++) {
        heights[point] =
            land.relief()
                .at(land.x(column - margin + point % side), land.z(row - margin + point / side));
      }
      receivers = new int[heights.length];
      Arrays.setAll(receivers, point -> isWithin(point, 1) ? steepestFrom(point) : Drainage.OUTLET);
      lakes = new float[heights.length];
      Arrays.fill(lakes, Float.NaN);
      catchments = new int[heights.length];
      int[] pits =
          IntStream.range(0, heights.length)
              .filter(
                  point ->
                      receivers[point] == Drainage.OUTLET
                          && isWithin(point, LAKE_REACH + 2)
                          && heights[point] > land.seaLevel())
              .toArray();
      outflows =
          Arrays.stream(pits).mapToObj(this::flood).filter(spill -> spill.length > 0).toList();
      for (int point = 0; point < heights.length; point++) {
        drain(point, 1);
      }
      for (int[] spill : outflows) {
        drain(spill[2], land.catchment());
      }
    }

    private boolean isWithin(int point, int border) {
      return Math.min(point % side, point / side) >= border
          && Math.max(point % side, point / side) < side - border;
    }

    private int steepestFrom(int point) {
      int lowest = Drainage.OUTLET;
      double steepest = 0;
      for (int i = 0; i < steps.length; i++) {
        double fall = (heights[point] - heights[point + steps[i]]) * (i < 4 ? 1 : 0.7071);
        if (fall > steepest) {
          steepest = fall;
          lowest = point + steps[i];
        }
      }
      return lowest;
    }

    /** Adds so many points to each catchment downstream, as far as they are counted. */
    private void drain(int from, int points) {
      for (int point = from;
          point != Drainage.OUTLET && catchments[point] < land.catchment();
          point = receivers[point]) {
        catchments[point] += points;
      }
    }

    /**
     * Fills a hollow until it spills, or is as large as a lake may be. Returns its outflow, if any.
     */
    private int[] flood(int pit) {
      Queue<Integer> shore =
          new PriorityQueue<>(
              Comparator.<Integer>comparingDouble(point -> heights[point])
                  .thenComparing(point -> point));
      Map<Integer, Integer> reachedFrom = new HashMap<>(Map.of(pit, pit));
      List<Integer> under = new ArrayList<>();
      int[] outflow = {};
      int last = pit;
      for (int point = pit; ; point = shore.remove()) {
        if (heights[point] < heights[last]) {
          outflow = new int[] {reachedFrom.getOrDefault(last, pit), last, point};
          break;
        }
        last = point;
        if (Math.max(Math.abs(point % side - pit % side), Math.abs(point / side - pit / side))
                == LAKE_REACH
            || heights[point] > heights[pit] + DEEPEST_LAKE) {
          break;
        }
        under.add(point);
        for (int step : steps) {
          if (reachedFrom.putIfAbsent(point + step, point) == null) {
            shore.add(point + step);
          }
        }
      }
      float level = Math.min(heights[last] - StreamNetwork.INCISION, heights[pit] + DEEPEST_LAKE);
      under.stream().filter(point -> heights[point] < level).forEach(point -> lakes[point] = level);
      return outflow;
    }

    /** From 0 to 1: hollows and stream sides are wet, and crests are dry. */
    double moisture(int point) {
      double around = 0;
      double drained = Math.min(land.catchment(), catchments[point]);
      for (int step : steps) {
        around += heights[point + 2 * step] / 8.0;
        drained += Math.min(land.catchment(), catchments[point + step]);
      }
      double wet =
          (around - heights[point]) / 9
              + Math.sqrt(Math.min(1, drained / 9 / land.catchment()))
              - 0.42;
      return 0.5 + 0.5 * wet / (0.35 + Math.abs(wet));
    }

    private int inMargin(int kept) {
      return (kept / KEPT + margin - RIM) * side + kept % KEPT + margin - RIM;
    }

    float[] kept(IntToDoubleFunction value) {
      float[] values = new float[KEPT * KEPT];
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) value.applyAsDouble(inMargin(i));
      }
      return values;
    }

    private float level(int point) {
      return Float.isNaN(lakes[point])
          ? Math.max(land.seaLevel(), heights[point] - StreamNetwork.INCISION)
          : lakes[point];
    }

    StreamNetwork streams(double west, double north) {
      if (!land.hasStreams()) {
        return StreamNetwork.NONE;
      }
      int[] onward = receivers.clone();
      BitSet runs = new BitSet();
      for (int point = 0; point < heights.length; point++) {
        runs.set(
            point,
            catchments[point] >= land.catchment()
                && receivers[point] != Drainage.OUTLET
                && Float.isNaN(lakes[point])
                && heights[point] > land.seaLevel());
      }
      for (int[] outflow : outflows) {
        for (int i = 0; i < 2; i++) {
          onward[outflow[i]] = outflow[i + 1];
          runs.set(outflow[i]);
        }
      }
      int[] keptOnward = new int[KEPT * KEPT];
      float[] halfWidths = new float[keptOnward.length];
      for (int i = 0; i < keptOnward.length; i++) {
        int point = inMargin(i);
        int column = i % KEPT + onward[point] % side - point % side;
        int row = i / KEPT + onward[point] / side - point / side;
        if (runs.get(point) && Math.min(column, row) >= 0 && Math.max(column, row) < KEPT) {
          keptOnward[i] = row * KEPT + column;
          halfWidths[i] = (float) (1.5 + 3 / (1 + (level(point) - land.seaLevel()) / 70));
        }
      }
      return new StreamNetwork(
          west, north, land.cellSize(), KEPT, keptOnward, kept(this::level), halfWidths);
    }
  }
}
