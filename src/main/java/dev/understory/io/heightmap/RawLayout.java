package dev.understory.io.heightmap;

import dev.understory.core.Limits;
import dev.understory.core.Rng;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One way to part a file with no header into rows, and how smooth that makes it.
 *
 * @param along the mean difference between neighbours in a row, over {@code apart}
 * @param across the same between rows
 * @param apart the mean difference between any two points
 */
record RawLayout(
    RawSamples samples, int width, int height, double along, double across, double apart) {
  /** Neighbours that differ by this share of what any two points do are noise. */
  private static final double NOISE = 0.75;

  /** Rows that differ this many times more than the points along them are not neighbours. */
  private static final double MISFIT = 8;

  /** Measures the differences at points that are the same each time. */
  static RawLayout of(RawSamples samples, int width) {
    int points = (int) samples.points();
    Rng probes = new Rng(0);
    double along = 0;
    double across = 0;
    double apart = 0;
    int count = RawSamples.PROBES;
    for (int i = 0; i < count; i++) {
      int point = probes.nextInt(points);
      float value = samples.probe(point);
      along += Math.abs(value - samples.probe(point + (point % width == 0 ? 1L : -1L)));
      across += Math.abs(value - samples.probe((long) point + (point < width ? width : -width)));
      apart += Math.abs(value - samples.probe(probes.nextInt(points)));
    }
    double scale = apart == 0 ? 0 : 1 / apart;
    return new RawLayout(
        samples, width, points / width, along * scale, across * scale, apart / count);
  }

  double roughness() {
    return along + across;
  }

  boolean isBelievable() {
    boolean thread = width < 8 && height > 100 * width;
    boolean noise = width * height >= 256 && along > NOISE;
    return !thread && !noise && across <= MISFIT * along + 0.05 && !rowsEndElsewhere();
  }

  /**
   * Heights jump where one row ends and the next begins. A file that is cut short can still be
   * parted into smooth, sheared rows, but then the jumps come at another width.
   */
  private boolean rowsEndElsewhere() {
    double usual = Math.max(meanJump(width), meanJump(1));
    double least = samples.sample().type.bytes < 4 ? 1 : apart / 100;
    for (int other = 8;
        other <= Math.min(Limits.HEIGHTMAP_FILE_SIDE, width * height / 16);
        other++) {
      double[] jumps = jumps(other, 64).sorted().toArray();
      if (jumps[jumps.length / 4] > 3 * usual + least) {
        return true;
      }
    }
    return false;
  }

  private double meanJump(int rowLength) {
    return jumps(rowLength, RawSamples.PROBES).average().orElse(0);
  }

  /** The steps in height at up to {@code most} row ends, if rows had that length. */
  private DoubleStream jumps(int rowLength, int most) {
    int ends = (width * height - 1) / rowLength;
    int count = Math.min(most, ends);
    return IntStream.range(0, count)
        .map(i -> rowLength * (1 + (int) ((long) i * ends / count)))
        .mapToDouble(point -> Math.abs(samples.probe(point) - samples.probe(point - 1L)));
  }
}
