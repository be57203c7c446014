package dev.understory.io;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.core.Words;
import dev.understory.io.HeightmapFile.Hints;
import dev.understory.io.HeightmapFile.Reading;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    U8(1, "8 bits"),
    F32_LITTLE(4, "32-bit floats, little-endian"),
    F32_BIG(4, "32-bit floats, big-endian"),
    /** Signed metres. This and the next are read only when they are asked for. */
    S16_LITTLE(2, "signed 16 bits, little-endian"),
    S16_BIG(2, "signed 16 bits, big-endian");

    private final int bytes;
    private final String description;

    Sample(int bytes, String description) {
      this.bytes = bytes;
      this.description = description;
    }

    private float read(ByteBuffer data, int index) {
      return switch (this) {
        case AUTO, U8 -> data.get(index) & 0xFF;
        case U16_BIG -> data.getChar(2 * index);
        case U16_LITTLE -> Character.reverseBytes(data.getChar(2 * index));
        case S16_BIG -> data.getShort(2 * index);
        case S16_LITTLE -> Short.reverseBytes(data.getShort(2 * index));
        case F32_BIG -> data.getFloat(4 * index);
        case F32_LITTLE -> Float.intBitsToFloat(Integer.reverseBytes(data.getInt(4 * index)));
      };
    }

    /** The value, with the marks for no data brought near enough to do sums with. */
    private float probe(ByteBuffer data, int index) {
      float value = read(data, index);
      return Math.abs(value) < LARGEST_HEIGHT ? value : -LARGEST_HEIGHT;
    }
  }

  private record Layout(
      Sample sample, int width, int height, double along, double across, double apart) {
    double roughness() {
      return along + across;
    }
  }

  private static final int PROBES = 20_000;
  private static final float LARGEST_HEIGHT = 1e5f;

  /** Longer files are mapped, so that a bad one is refused whatever the heap. */
  private static final int HELD_BYTES = 40 << 20;

  /** Neighbours that differ by this share of what any two points do are noise. */
  private static final double NOISE = 0.75;

  /** Rows that differ this many times more than the points along them are not neighbours. */
  private static final double MISFIT = 8;

  private RawHeightmap() {}

  /** Little-endian 16-bit values from the north, with 0 for the lowest and 65535 the highest. */
  public static Output.Content of(HeightField field) {
    return out -> {
      ByteBuffer bytes = ByteBuffer.allocate(2 * field.width()).order(ByteOrder.LITTLE_ENDIAN);
      for (int row = 0; row < field.height(); row++) {
        bytes.asShortBuffer().put(shades(field, row));
        out.write(bytes.array());
      }
    };
  }

  /** One row as unsigned values, such that the whole field spans their range. */
  static short[] shades(HeightField field, int row) {
    double relief = (double) field.max() - field.min();
    double scale = relief > 0 ? 65_535 / relief : 0;
    short[] shades = new short[field.width()];
    for (int column = 0; column < shades.length; column++) {
      shades[column] = (short) Math.round(((double) field.at(column, row) - field.min()) * scale);
    }
    return shades;
  }

  static Reading read(Path file, String extension, Hints hints, Consumer<String> guesses)
      throws IOException {
    ByteBuffer data = bytes(file);
    Layout layout =
        smoothest(data, candidates(hints.sample(), extension, data), hints.width(), hints.height());
    Limits.checkHeightmap(layout.width, layout.height);
    Sample sample = layout.sample;
    if (hints.sample() == Sample.AUTO || hints.width() + hints.height() == 0) {
      guesses.accept(
          Words.format(
              "has no header: read as %d x %d points of %s. Set terrain.width and terrain.sample"
                  + " if that is wrong.",
              layout.width, layout.height, sample.description));
    }
    float[] values = new float[layout.width * layout.height];
    for (int i = 0; i < values.length; i++) {
      values[i] = sample.read(data, i);
    }
    StoredHeights heights =
        switch (sample) {
          case U8 -> StoredHeights.shades(layout.width, values, 255);
          case U16_LITTLE, U16_BIG -> StoredHeights.shades(layout.width, values, 65_535);
          default -> {
            NoData.clearUndeclared(values, guesses);
            yield StoredHeights.unlabelled(layout.width, values);
          }
        };
    return new Reading(
        heights,
        "RAW, " + sample.description,
        new Hints(sample, layout.width, layout.height, hints.encoding(), hints.noData()));
  }

  private static ByteBuffer bytes(Path file) throws IOException {
    if (Files.size(file) <= HELD_BYTES) {
      return ByteBuffer.wrap(Files.readAllBytes(file));
    }
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  /** The user's choice, or else all that the extension allows and the bytes can be. */
  private static List<Sample> candidates(Sample given, String extension, ByteBuffer data) {
    if (given != Sample.AUTO) {
      return List.of(given);
    }
    return Stream.of(
            Sample.U16_LITTLE, Sample.U16_BIG, Sample.U8, Sample.F32_LITTLE, Sample.F32_BIG)
        .filter(sample -> extension.equals("raw") || extension.equals("r" + 8 * sample.bytes))
        .filter(sample -> sample.bytes < 4 || holdsFloats(data, sample))
        .toList();
  }

  /** Other bytes, read as floats, come out tiny or huge. The very largest mark gaps. */
  private static boolean holdsFloats(ByteBuffer data, Sample sample) {
    int points = data.limit() / sample.bytes;
    int probes = Math.min(points, PROBES);
    return IntStream.range(0, probes)
            .mapToDouble(i -> Math.abs(sample.read(data, (int) ((long) i * points / probes))))
            .filter(size -> (size > 0 && size < 1e-12) || (size > 1e6 && size < 1e38))
            .count()
        <= probes / 100;
  }

  private static Layout smoothest(ByteBuffer data, List<Sample> samples, int width, int height) {
    List<Layout> layouts = new ArrayList<>();
    for (Sample sample : samples) {
      int points = data.limit() % sample.bytes == 0 ? data.limit() / sample.bytes : 0;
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

  private static boolean believable(ByteBuffer data, Layout layout) {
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
  private static boolean rowsEndElsewhere(ByteBuffer data, Layout layout) {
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

  private static double meanJump(ByteBuffer data, Layout layout, int width) {
    return jumps(data, layout, width, PROBES).average().orElse(0);
  }

  /** The steps in height at up to {@code most} row ends, if rows had that width. */
  private static DoubleStream jumps(ByteBuffer data, Layout layout, int width, int most) {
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
  private static Layout measure(ByteBuffer data, Sample sample, int width, int height) {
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
    return new Layout(sample, width, height, along * scale, across * scale, apart / PROBES);
  }
}
