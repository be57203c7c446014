package dev.understory.io.heightmap;

import dev.understory.io.raster.FileBytes;
import dev.understory.io.raster.SampleType;
import java.util.DoubleSummaryStatistics;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/**
 * The start of a file with no header, seen as a row of points of one kind.
 *
 * @param channels the numbers of each point, of which the first but for any alpha is its height
 * @param alphaFirst whether the alpha stands before the colours, and not after them
 * @param points how many the file holds, before any padding or copies of them
 */
record RawSamples(FileBytes data, RawSample sample, int channels, boolean alphaFirst, long points) {
  /** How many points are looked at to judge a reading. */
  static final int PROBES = 20_000;

  private static final float LARGEST_HEIGHT = 1e5f;
  private static final float HIGHEST_PEAK = 9000;

  /** The first {@code bytes} of a file; no points if they do not make a whole number of them. */
  static RawSamples of(FileBytes data, long bytes, RawSample sample, int channels) {
    int size = channels * sample.type.bytes;
    return new RawSamples(data, sample, channels, false, bytes % size == 0 ? bytes / size : 0);
  }

  RawSamples withAlphaFirst() {
    return new RawSamples(data, sample, channels, true, points);
  }

  /** The place of a channel within a point, where the colours are counted before the alpha. */
  int offset(int channel) {
    return (alphaFirst ? (channel + 1) % channels : channel) * sample.type.bytes;
  }

  float at(long point, int channel) {
    return data.number(
        sample.type, sample.order(), point * channels * sample.type.bytes + offset(channel));
  }

  /** A point's height, with the marks for no data brought near enough to do sums with. */
  float probe(long point) {
    float value = at(point, 0);
    return !sample.isReal() || Math.abs(value) < LARGEST_HEIGHT ? value : -LARGEST_HEIGHT;
  }

  /** Points from all over the file, none of them the first. */
  private LongStream spread() {
    long count = Math.min(points - 1, PROBES);
    return LongStream.range(0, count).map(i -> 1 + i * (points - 1) / count);
  }

  /** Other bytes, read as floats, come out tiny or huge. The very largest mark gaps. */
  boolean holdsFloats() {
    double tiny = sample.type == SampleType.F64 ? 0 : Float.MIN_VALUE;
    return spread()
            .filter(
                point -> {
                  double size = Math.abs(at(point, 0));
                  boolean zero =
                      size == 0
                          && (tiny > 0
                              || data.number(SampleType.S64, sample.order(), 8 * point) == 0);
                  return (!zero && size < 1e-12)
                      || (size > 1e6 && size < 1e38)
                      || (tiny == 0 && Double.isInfinite(size));
                })
            .count()
        <= Math.min(points, PROBES) / 100;
  }

  /**
   * Whether its colours are all equal or only red is used, and any further channel is an alpha or
   * blank.
   */
  boolean isGreyPicture() {
    boolean grey =
        channels < 3 || spread().allMatch(p -> at(p, 0) == at(p, 1) && at(p, 1) == at(p, 2));
    boolean fits =
        grey
            ? channels == 3 || hasAlpha() || (channels == 4 && isBlank(3))
            : isBlank(1) && isBlank(2) && channels == 4 && hasAlpha();
    // Three equal numbers in a row are no sign of channels where the next point is the same too.
    return fits
        && spread().anyMatch(p -> at(p, 0) != at(p - 1, 0))
        && (!sample.isReal() || holdsFloats());
  }

  private boolean isBlank(int channel) {
    return spread().allMatch(p -> at(p, channel) == 0);
  }

  /** Whether it has a second or fourth channel that is opaque but for some clear pixels. */
  boolean hasAlpha() {
    float opaque = sample.isReal() ? 1 : (1 << (8 * sample.type.bytes)) - 1;
    LongPredicate solid = p -> at(p, channels - 1) == opaque;
    // The high half of a small signed number is all ones or all zeros too, but its low half varies.
    return channels % 2 == 0
        && spread().allMatch(solid.or(p -> at(p, channels - 1) == 0))
        && spread().filter(solid).count() * 2 > spread().count()
        && spread().filter(solid).anyMatch(p -> at(p, 0) != opaque)
        && (channels == 4
            || spread().filter(solid.negate()).mapToDouble(p -> at(p, 0)).distinct().count() < 2);
  }

  /** The mean step from each point to the next. */
  double meanStep() {
    return spread().mapToDouble(p -> Math.abs(probe(p) - probe(p - 1))).average().orElse(0);
  }

  /**
   * These numbers as signed ones, if they seem so. Ground below zero, read as unsigned, leaps to
   * the top of the range. Small whole numbers of 32 bits are metres, which only signed ones can be.
   */
  RawSamples withLikelySign() {
    RawSamples signed = new RawSamples(data, sample.signed(), channels, alphaFirst, points);
    if (signed.sample == sample || channels > 1) {
      return this;
    }
    DoubleSummaryStatistics values =
        spread().mapToDouble(signed::probe).filter(v -> v != Short.MIN_VALUE).summaryStatistics();
    boolean small =
        sample.type.bytes == 4 && values.getMax() < 1 << 24 && values.getMin() > -(1 << 24);
    boolean voids =
        values.getMin() > -HIGHEST_PEAK
            && values.getMax() < HIGHEST_PEAK
            && values.getMax() > 0
            && values.getCount() < spread().count();
    return small || voids || (values.getMin() < -1 && leaps() > 4 * signed.leaps()) ? signed : this;
  }

  /** Small signed numbers are nearly as smooth with their bytes swapped, but far larger. */
  boolean isSwapOf(RawSamples other) {
    boolean signed = other.sample.type == SampleType.S16 || other.sample.type == SampleType.S32;
    return signed
        && !sample.isReal()
        && other.sample.type.bytes == sample.type.bytes
        && meanStep() > 16 * other.meanStep();
  }

  /** The steps of more than half the range. */
  private long leaps() {
    double half = 1L << (8 * sample.type.bytes - 1);
    return spread().filter(p -> Math.abs(probe(p) - probe(p - 1)) > half).count();
  }

  /** What else a user should know of this reading, to follow the words for its sample. */
  String remark() {
    long rest = data.length() - points * channels * sample.type.bytes;
    if (rest > 0) {
      return ", without the " + rest + " bytes after them, which are blank or repeat them";
    }
    return channels == 1
        ? ""
        : (alphaFirst ? ", from the second of " : ", from the first of ") + channels + " channels";
  }
}
