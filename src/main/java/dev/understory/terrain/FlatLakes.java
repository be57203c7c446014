package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the lakes of an elevation model. A survey sees a lake's surface, so it shows as a large,
 * exactly level area with higher ground around it.
 */
final class FlatLakes {
  private static final double LEAST_SQUARE_METRES = 10_000;
  private static final int LEAST_POINTS = 60;

  /** A level area that fills more of the map than this is a plain. */
  private static final double GREATEST_SHARE = 0.6;

  /** A terrace of a coarsely stored slope has as much lower rim as higher; a lake has an outlet. */
  private static final double LEAST_HIGHER_RIM = 0.8;

  /** As a share of the relief; just under one step of an 8-bit map. */
  private static final float DEEPEST_DIP = 0.0035f;

  private static final float SHORE_DEPTH = 0.25f;
  private static final float BED_SLOPE = 0.12f;
  private static final float GREATEST_DEPTH = 8;

  private FlatLakes() {}

  static List<Lake> find(HeightField field, Work work) {
    int width = field.width();
    int points = width * field.height();
    double least =
        Math.max(LEAST_POINTS, LEAST_SQUARE_METRES / field.cellSize() / field.cellSize());
    FloodFill level = new FloodFill(field, (a, b) -> field.at(a) == field.at(b));
    BitSet seen = new BitSet(points);

    List<Lake> lakes = new ArrayList<>();
    BitSet scratch = new BitSet(points);
    for (int point = 0; point < points - 1; point++) {
      float own = field.at(point);
      if (own != field.at(point + 1)
          && (point + width >= points || own != field.at(point + width))) {
        continue;
      }
      work.checkCancelled();
      int size = level.from(point, seen);
      if (size >= least && size <= GREATEST_SHARE * points) {
        float surface = field.at(point);
        int[] flat = withDips(field, point, size, scratch);
        if (liesInAHollow(field, flat, surface)) {
          lakes.add(new Lake(surface, flat, width));
        }
      }
    }
    return lakes;
  }

  /**
   * The level area around a point with the dips along its shore, which resampling leaves at the
   * foot of a slope. Where dips would double its size they are a valley, and are left out.
   */
  private static int[] withDips(HeightField field, int point, int levelPoints, BitSet scratch) {
    float surface = field.at(point);
    float deepest = surface - DEEPEST_DIP * (field.max() - field.min());
    int[] wide = around(field, point, deepest, 2 * levelPoints + 1, scratch);
    return wide.length <= 2 * levelPoints
        ? wide
        : around(field, point, surface, levelPoints, scratch);
  }

  /** Up to so many points around one that are no higher than it, and no lower than {@code low}. */
  private static int[] around(HeightField field, int point, float low, int most, BitSet scratch) {
    IntStream.Builder members = IntStream.builder();
    int[] room = {most - 1};
    new FloodFill(
            field,
            (from, to) -> field.at(to) >= low && field.at(to) <= field.at(point) && room[0]-- > 0)
        .from(point, scratch, members);
    int[] points = members.build().sorted().toArray();
    // A last bit that stays set spares each clearing a search for the highest one.
    scratch.set(field.width() * field.height());
    Arrays.stream(points).forEach(scratch::clear);
    return points;
  }

  private static boolean liesInAHollow(HeightField field, int[] flat, float surface) {
    int width = field.width();
    long higher = 0;
    long rim = 0;
    for (int point : flat) {
      int column = point % width;
      int[] neighbours = {
        column > 0 ? point - 1 : -1,
        column < width - 1 ? point + 1 : -1,
        point - width,
        point + width
      };
      for (int other : neighbours) {
        if (other >= 0 && other < width * field.height() && Arrays.binarySearch(flat, other) < 0) {
          rim++;
          higher += field.at(other) > surface ? 1 : 0;
        }
      }
    }
    return higher >= LEAST_HIGHER_RIM * rim;
  }

  /** The field with a bed under each lake, which deepens with the distance from the shore. */
  static HeightField withBeds(HeightField field, List<Lake> lakes) {
    if (lakes.isEmpty()) {
      return field;
    }
    float[] heights = field.toArray();
    for (Lake lake : lakes) {
      for (int row = lake.firstRow(); row <= lake.lastRow(); row++) {
        for (int column = lake.firstColumn(); column <= lake.lastColumn(); column++) {
          if (lake.covers(column, row)) {
            heights[row * field.width() + column] = lake.level() - GREATEST_DEPTH;
          }
        }
      }
      // Two opposite sweeps spread the shallows from the shore, as in a distance transform.
      limitDepthByShore(field, lake, heights, 1);
      limitDepthByShore(field, lake, heights, -1);
    }
    return new HeightField(field.width(), field.height(), field.cellSize(), heights);
  }

  private static void limitDepthByShore(HeightField field, Lake lake, float[] heights, int way) {
    int width = field.width();
    int columns = lake.lastColumn() - lake.firstColumn() + 1;
    int count = columns * (lake.lastRow() - lake.firstRow() + 1);
    for (int i = way > 0 ? 0 : count - 1; i >= 0 && i < count; i += way) {
      int column = lake.firstColumn() + i % columns;
      int row = lake.firstRow() + i / columns;
      for (int side = 0; side < 2 && lake.covers(column, row); side++) {
        int otherColumn = column - way * side;
        int otherRow = row - way * (1 - side);
        if (otherColumn >= 0 && otherColumn < width && otherRow >= 0 && otherRow < field.height()) {
          float limit =
              lake.covers(otherColumn, otherRow)
                  ? heights[otherRow * width + otherColumn] - BED_SLOPE * field.cellSize()
                  : lake.level() - SHORE_DEPTH;
          heights[row * width + column] = Math.max(heights[row * width + column], limit);
        }
      }
    }
  }
}
