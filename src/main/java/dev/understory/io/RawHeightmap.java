package dev.understory.io;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Rng;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Heightmaps with no header. What the user does not say about the layout is found by trying every
 * reading that fits the file's length: the right one is by far the smoothest.
 */
public final class RawHeightmap {
  /** How one value is stored. */
  public enum Sample {
    /** Not known: to be found. */
    AUTO(0, "unknown depth"),
    U16_LITTLE(2, "16 bits, little-endian"),
    U16_BIG(2, "16 bits, big-endian"),
    U8(1, "8 bits");

    private final int bytes;
    private final String description;

    Sample(int bytes, String description) {
      this.bytes = bytes;
      this.description = description;
    }

    public String description() {
      return description;
    }

    private int read(byte[] data, int index) {
      if (this == U8) {
        return data[index] & 0xFF;
      }
      int first = data[2 * index] & 0xFF;
      int second = data[2 * index + 1] & 0xFF;
      return this == U16_BIG ? first << 8 | second : second << 8 | first;
    }
  }

  /** A file's values, and how they were taken to be stored. */
  public record Reading(StoredHeights heights, Sample sample) {}

  private record Layout(Sample sample, int width, int height, double along, double across) {
    double roughness() {
      return along + across;
    }
  }

  private static final int PROBES = 20_000;

  /** Rows that differ this many times more than the points along them are not neighbours. */
  private static final double MISFIT = 8;

  private RawHeightmap() {}

  /**
   * Reads a file.
   *
   * @param width points in a row, or 0 to find that out
   * @param height rows, or 0 to find that out
   */
  public static Reading read(Path file, Sample sample, int width, int height) {
    byte[] data = Input.bytes(file, 2L * Limits.HEIGHTMAP_SIDE * Limits.HEIGHTMAP_SIDE);
    try {
      Layout layout = smoothest(data, sample, width, height);
      Limits.checkHeightmap(layout.width, layout.height);
      float[] values = new float[layout.width * layout.height];
      for (int i = 0; i < values.length; i++) {
        values[i] = layout.sample.read(data, i);
      }
      return new Reading(
          new StoredHeights(layout.width, layout.height, 8 * layout.sample.bytes, values),
          layout.sample);
    } catch (BadInputException e) {
      throw e.at(file);
    }
  }

  private static Layout smoothest(byte[] data, Sample given, int width, int height) {
    List<Layout> layouts = new ArrayList<>();
    for (Sample sample :
        given == Sample.AUTO
            ? List.of(Sample.U16_LITTLE, Sample.U16_BIG, Sample.U8)
            : List.of(given)) {
      int points = data.length % sample.bytes == 0 ? data.length / sample.bytes : 0;
      for (int columns : sides(points)) {
        if ((width == 0 || width == columns) && (height == 0 || height == points / columns)) {
          layouts.add(measure(data, sample, columns, points / columns));
        }
      }
    }
    if (bytesComeInPairs(data) && layouts.stream().anyMatch(layout -> layout.sample != Sample.U8)) {
      // 8-bit heights widened to 16 would pass for a smooth 8-bit map of twice the width.
      layouts.removeIf(layout -> layout.sample == Sample.U8);
    }
    Layout best = layouts.stream().min(Comparator.comparingDouble(Layout::roughness)).orElse(null);
    if (best == null && width + height > 0) {
      throw new BadInputException(
          data.length
              + " bytes do not make whole rows with the terrain.width, terrain.height and"
              + " terrain.sample given; correct them, or leave them out");
    }
    if (best == null || (width + height == 0 && !believable(data, best))) {
      throw new BadInputException(
          "no width makes a landscape of its "
              + data.length
              + " bytes; it may be cut short or have a header. If it is whole, set terrain.width");
    }
    return best;
  }

  private static boolean believable(byte[] data, Layout layout) {
    boolean thread = layout.width < 8 && layout.height > 100 * layout.width;
    return !thread
        && layout.across <= MISFIT * layout.along + 0.05
        && !rowsEndElsewhere(data, layout);
  }

  /**
   * Heights jump where one row ends and the next begins. A file that is cut short can still be
   * parted into smooth, sheared rows, but then the jumps come at another width.
   */
  private static boolean rowsEndElsewhere(byte[] data, Layout layout) {
    int points = layout.width * layout.height;
    double usual = Math.max(meanJump(data, layout, layout.width), meanJump(data, layout, 1));
    for (int width = 8; width <= Math.min(2 * Limits.HEIGHTMAP_SIDE, points / 16); width++) {
      int[] jumps = jumps(data, layout, width, 64).sorted().toArray();
      if (jumps[jumps.length / 4] > 3 * usual + 1) {
        return true;
      }
    }
    return false;
  }

  private static double meanJump(byte[] data, Layout layout, int width) {
    return jumps(data, layout, width, PROBES).average().orElse(0);
  }

  /** The steps in height at up to {@code most} row ends, if rows had that width. */
  private static IntStream jumps(byte[] data, Layout layout, int width, int most) {
    int ends = (layout.width * layout.height - 1) / width;
    int count = Math.min(most, ends);
    return IntStream.range(0, count)
        .map(i -> width * (1 + (int) ((long) i * ends / count)))
        .map(
            point ->
                Math.abs(layout.sample.read(data, point) - layout.sample.read(data, point - 1)));
  }

  /** The widths that make whole rows of so many points, squarest first, which settles ties. */
  private static List<Integer> sides(int points) {
    List<Integer> sides = new ArrayList<>();
    for (int side = (int) Math.sqrt(points); side >= 2; side--) {
      if (points % side == 0) {
        sides.add(points / side);
        sides.add(side);
      }
    }
    return sides.stream().distinct().toList();
  }

  private static boolean bytesComeInPairs(byte[] data) {
    return IntStream.range(0, data.length / 2).allMatch(i -> data[2 * i] == data[2 * i + 1]);
  }

  /** Mean differences between neighbours along and across rows, over those between any two. */
  private static Layout measure(byte[] data, Sample sample, int width, int height) {
    int points = width * height;
    Rng probes = new Rng(0);
    double along = 0;
    double across = 0;
    double apart = 0;
    for (int i = 0; i < PROBES; i++) {
      int point = probes.nextInt(points);
      int value = sample.read(data, point);
      along += Math.abs(value - sample.read(data, point + (point % width == 0 ? 1 : -1)));
      across += Math.abs(value - sample.read(data, point + (point < width ? width : -width)));
      apart += Math.abs(value - sample.read(data, probes.nextInt(points)));
    }
    double scale = apart == 0 ? 0 : 1 / apart;
    return new Layout(sample, width, height, along * scale, across * scale);
  }
}
