package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Fills every depression of a field up to its spill level, in time linear in the points. After
 * Cordonnier, Bovy and Braun (2019): points run downhill into basins, and the basins are joined
 * over their lowest passes, by Borůvka's rounds, until all reach an outlet.
 */
final class DepressionFill {
  /** The number of the basin whose water leaves the map. */
  private static final int OUTSIDE = 0;

  private static final int UNKNOWN = -1;

  private int[] passBasins = new int[2048];
  private float[] passHeights = new float[1024];
  private int passCount;

  private DepressionFill() {}

  /** The heights once every hollow is full. The {@code outlets} must include the map's edge. */
  static float[] fill(HeightField field, BitSet outlets, Work work) {
    float[] heights = field.toArray();
    int width = field.width();
    int[] basins = new int[heights.length];
    work.forEach(
        field.height(),
        row -> {
          for (int point = row * width; point < (row + 1) * width; point++) {
            basins[point] = outlets.get(point) ? OUTSIDE : ~lowestAround(heights, point, width);
          }
        });
    int count = labelBasins(basins);
    work.checkCancelled();

    DepressionFill brims = new DepressionFill();
    for (int point = 0; point < heights.length - width - 1; point++) {
      // Steps that wrap round a row's end join two points of the edge, which is one basin.
      brims.notePass(basins, heights, point, point + 1);
      brims.notePass(basins, heights, point, point + width - 1);
      brims.notePass(basins, heights, point, point + width);
      brims.notePass(basins, heights, point, point + width + 1);
    }
    float[] levels = brims.levels(count);
    for (int point = 0; point < heights.length; point++) {
      heights[point] = Math.max(heights[point], levels[basins[point]]);
    }
    return heights;
  }

  /** The lowest of the nine points around one that is not on the edge; of equals, the first. */
  static int lowestAround(float[] heights, int point, int width) {
    int lowest = point - width - 1;
    float least = heights[lowest];
    for (int row = point - width; row <= point + width; row += width) {
      for (int other = row - 1; other <= row + 1; other++) {
        if (heights[other] < least) {
          least = heights[other];
          lowest = other;
        }
      }
    }
    return lowest;
  }

  /**
   * Each point holds its downhill neighbour, complemented. This replaces it by the number of its
   * basin, and counts the basins.
   */
  private static int labelBasins(int[] links) {
    int count = OUTSIDE + 1;
    for (int point = 0; point < links.length; point++) {
      int end = point;
      while (links[end] < 0 && ~links[end] != end) {
        end = ~links[end];
      }
      int basin = links[end] < 0 ? count++ : links[end];
      for (int on = point; links[on] < 0; ) {
        int next = ~links[on];
        links[on] = basin;
        on = next;
      }
    }
    return count;
  }

  private void notePass(int[] basins, float[] heights, int a, int b) {
    if (basins[a] != basins[b]) {
      add(basins[a], basins[b], Math.max(heights[a], heights[b]));
    }
  }

  private void add(int a, int b, float height) {
    int last = passCount - 1;
    if (last >= 0 && passBasins[2 * last] == a && passBasins[2 * last + 1] == b) {
      passHeights[last] = Math.min(passHeights[last], height);
      return;
    }
    if (passCount == passHeights.length) {
      passHeights = Arrays.copyOf(passHeights, 2 * passCount);
      passBasins = Arrays.copyOf(passBasins, 4 * passCount);
    }
    passBasins[2 * passCount] = a;
    passBasins[2 * passCount + 1] = b;
    passHeights[passCount++] = height;
  }

  /**
   * The level of each of so many basins: its lowest pass, or the level of all that it then joins.
   */
  private float[] levels(int count) {
    float[] levels = new float[count];
    Arrays.fill(levels, Float.POSITIVE_INFINITY);
    levels[OUTSIDE] = Float.NEGATIVE_INFINITY;
    if (count == 1) {
      return levels;
    }
    int[] beyond = new int[count];
    for (int side = 0; side < 2 * passCount; side++) {
      if (passHeights[side / 2] < levels[passBasins[side]]) {
        levels[passBasins[side]] = passHeights[side / 2];
        beyond[passBasins[side]] = passBasins[side ^ 1];
      }
    }

    int[] groups = new int[count];
    int groupCount = group(beyond, groups);
    int before = passCount;
    passCount = 0;
    for (int pass = 0; pass < before; pass++) {
      if (groups[passBasins[2 * pass]] != groups[passBasins[2 * pass + 1]]) {
        add(groups[passBasins[2 * pass]], groups[passBasins[2 * pass + 1]], passHeights[pass]);
      }
    }
    float[] ofGroups = levels(groupCount);
    for (int basin = 0; basin < count; basin++) {
      levels[basin] = Math.max(levels[basin], ofGroups[groups[basin]]);
    }
    return levels;
  }

  /** Numbers the groups of basins that spill into one another, and counts them. */
  private static int group(int[] beyond, int[] groups) {
    Arrays.fill(groups, UNKNOWN);
    groups[OUTSIDE] = OUTSIDE;
    int count = OUTSIDE + 1;
    int[] path = new int[beyond.length];
    for (int basin = 0; basin < beyond.length; basin++) {
      int length = 0;
      int on = basin;
      for (; groups[on] == UNKNOWN; on = beyond[on]) {
        groups[on] = count;
        path[length++] = on;
      }
      int found = groups[on];
      count += found == count ? 1 : 0;
      while (length > 0) {
        groups[path[--length]] = found;
      }
    }
    return count;
  }
}
