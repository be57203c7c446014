package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to read a heightmap with no header. What the user does not say is found by trying every
 * reading that fits the file's length: the right one is by far the smoothest.
 *
 * @param along the mean difference between neighbours in a row, over {@code apart}
 * @param across the same between rows
 * @param apart the mean difference between any two points
 */
record RawLayout(
    RawSample sample, int width, int height, double along, double across, double apart) {
  private static final int PROBES = 20_000;

  /** Neighbours that differ by this share of what any two points do are noise. */
  private static final double NOISE = 0.75;

  /** Rows that differ this many times more than the points along them are not neighbours. */
  private static final double MISFIT = 8;

  /** The smoothest that agrees with the hints and the extension. */
  static RawLayout find(ByteBuffer data, String extension, Hints hints) {
    return smoothest(
        data, candidates(hints.sample(), extension, data), hints.width(), hints.height());
  }

  private double roughness() {
    return along + across;
  }

  /** The user's choice, or else all that the extension allows and the bytes can be. */
  private static List<RawSample> candidates(RawSample given, String extension, ByteBuffer data) {
    if (given != RawSample.AUTO) {
      return List.of(given);
    }
    return Stream.of(
            RawSample.U16_LITTLE,
            RawSample.U16_BIG,
            RawSample.U8,
            RawSample.F32_LITTLE,
            RawSample.F32_BIG)
        .filter(sample -> extension.equals("raw") || extension.equals("r" + 8 * sample.bytes))
        .filter(sample -> sample.bytes < 4 || holdsFloats(data, sample))
        .toList();
  }

  /** Other bytes, read as floats, come out tiny or huge. The very largest mark gaps. */
  private static boolean holdsFloats(ByteBuffer data, RawSample sample) {
    int points = data.limit() / sample.bytes;
    int probes = Math.min(points, PROBES);
    return IntStream.range(0, probes)
            .mapToDouble(i -> Math.abs(sample.read(data, (int) ((long) i * points / probes))))
            .filter(size -> (size > 0 && size < 1e-12) || (size > 1e6 && size < 1e38))
            .count()
        <= probes / 100;
  }

  private static RawLayout smoothest(
      ByteBuffer data, List<RawSample> samples, int width, int height) {
    List<RawLayout> layouts = new ArrayList<>();
    for (RawSample sample : samples) {
      int points = data.limit() % sample.bytes == 0 ? data.limit() / sample.bytes : 0;
      for (int columns : sides(points)) {
        if ((width == 0 || width == columns) && (height == 0 || height == points / columns)) {
          layouts.add(measure(data, sample, columns, points / columns));
        }
      }
    }
    if (bytesComeInPairs(data)
        && layouts.stream().anyMatch(layout -> layout.sample != RawSample.U8)) {
      // 8-bit heights widened to 16 would pass for a smooth 8-bit map of twice the width.
      layouts.removeIf(layout -> layout.sample == RawSample.U8);
    }
    RawLayout best =
        layouts.stream().min(Comparator.comparingDouble(RawLayout::roughness)).orElse(null);
    if (best == null && width + height > 0) {
      throw new BadInputException(
          data.limit()
              + " bytes do not make whole rows with the terrain.width, terrain.height and"
              + " terrain.sample given; correct them, or leave them out");
    }
    if (best == null || (width + height == 0 && !believable(data, best))) {
      throw new BadInputException(
          "no width makes a landscape of its "
              + data.limit()
              + " bytes; it may be cut short or have a header. If it is whole, set terrain.width");
    }
    return best;
  }

  private static boolean believable(ByteBuffer data, RawLayout layout) {
    boolean thread = layout.width < 8 && layout.height > 100 * layout.width;
    boolean noise = layout.width * layout.height >= 256 && layout.along > NOISE;
    return !thread
        && !noise
        && layout.across <= MISFIT * layout.along + 0.05
        && !rowsEndElsewhere(data, layout);
  }

  /**
   * Heights jump where one row ends and the next begins. A file that is cut short can still be
   * parted into smooth, sheared rows, but then the jumps come at another width.
   */
  private static boolean rowsEndElsewhere(ByteBuffer data, RawLayout layout) {
    int points = layout.width * layout.height;
    double usual = Math.max(meanJump(data, layout, layout.width), meanJump(data, layout, 1));
    double least = layout.sample.bytes < 4 ? 1 : layout.apart / 100;
    for (int width = 8; width <= Math.min(2 * Limits.HEIGHTMAP_SIDE, points / 16); width++) {
      double[] jumps = jumps(data, layout, width, 64).sorted().toArray();
      if (jumps[jumps.length / 4] > 3 * usual + least) {
        return true;
      }
    }
    return false;
  }

  private static double meanJump(ByteBuffer data, RawLayout layout, int width) {
    return jumps(data, layout, width, PROBES).average().orElse(0);
  }

  /** The steps in height at up to {@code most} row ends, if rows had that width. */
  private static DoubleStream jumps(ByteBuffer data, RawLayout layout, int width, int most) {
    int ends = (layout.width * layout.height - 1) / width;
    int count = Math.min(most, ends);
    return IntStream.range(0, count)
        .map(i -> width * (1 + (int) ((long) i * ends / count)))
        .mapToDouble(
            point ->
                Math.abs(layout.sample.probe(data, point) - layout.sample.probe(data, point - 1)));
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

  private static boolean bytesComeInPairs(ByteBuffer data) {
    return IntStream.range(0, data.limit() / 2)
        .allMatch(i -> data.get(2 * i) == data.get(2 * i + 1));
  }

  /** Mean differences between neighbours along and across rows, over those between any two. */
  private static RawLayout measure(ByteBuffer data, RawSample sample, int width, int height) {
    int points = width * height;
    Rng probes = new Rng(0);
    double along = 0;
    double across = 0;
    double apart = 0;
    for (int i = 0; i < PROBES; i++) {
      int point = probes.nextInt(points);
      float value = sample.probe(data, point);
      along += Math.abs(value - sample.probe(data, point + (point % width == 0 ? 1 : -1)));
      across += Math.abs(value - sample.probe(data, point + (point < width ? width : -width)));
      apart += Math.abs(value - sample.probe(data, probes.nextInt(points)));
    }
    double scale = apart == 0 ? 0 : 1 / apart;
    return new RawLayout(sample, width, height, along * scale, across * scale, apart / PROBES);
  }
}
