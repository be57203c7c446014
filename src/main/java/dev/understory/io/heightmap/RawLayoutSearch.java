package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.FileBytes;
import dev.understory.io.raster.SampleType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Finds what the user does not say of a heightmap with no header, by trying every reading that fits
 * the file's length: the right one is by far the smoothest.
 */
final class RawLayoutSearch {
  private static final List<RawSample> USUAL =
      List.of(
          RawSample.U16_LITTLE,
          RawSample.U16_BIG,
          RawSample.U8,
          RawSample.F32_LITTLE,
          RawSample.F32_BIG);

  /** Every second or fourth number of a usual file is nearly as smooth, so these must do better. */
  private static final List<RawSample> RARE =
      List.of(RawSample.U32_LITTLE, RawSample.U32_BIG, RawSample.F64_LITTLE, RawSample.F64_BIG);

  private static final double RARE_HANDICAP = 1.5;

  private final FileBytes data;
  private final String extension;
  private final Hints hints;

  private RawLayoutSearch(FileBytes data, String extension, Hints hints) {
    this.data = data;
    this.extension = extension;
    this.hints = hints;
  }

  /** The smoothest that agrees with the hints and the extension. */
  static RawLayout find(FileBytes data, String extension, Hints hints) {
    return new RawLayoutSearch(data, extension, hints).find();
  }

  private RawLayout find() {
    boolean shaped = hints.width() + hints.height() > 0;
    Optional<RawLayout> best =
        padded().or(this::inPlanes).or(() -> smoothest(pictures(data.length())));
    if (best.isPresent() && (shaped || best.get().isBelievable())) {
      return best.get();
    }
    best = smoothest(plain(data.length()));
    if (best.isPresent() && shaped) {
      return best.get();
    }
    if (shaped) {
      throw new BadInputException(
          data.length()
              + " bytes do not make whole rows with the terrain.width, terrain.height and"
              + " terrain.sample given; correct them, or leave them out");
    }
    best = best.filter(RawLayout::isBelievable);
    if (best.map(layout -> layout.samples().sample() == RawSample.U8).orElse(true)) {
      refuseColours();
    }
    Limits.checkHeightmapFile(2, Math.max(2, data.length() / Long.BYTES / 2));
    return best.orElseThrow(
        () ->
            new BadInputException(
                "no width makes a landscape of its "
                    + data.length()
                    + " bytes; it may be cut short or have a header. If it is whole, set"
                    + " terrain.width"));
  }

  /** Some editors write 8-bit maps into room for 16 bits, and leave the second half blank. */
  private Optional<RawLayout> padded() {
    long half = data.length() / 2;
    if (data.length() % 2 != 0
        || !allows(RawSample.U8)
        || !LongStream.range(half, 2 * half).allMatch(at -> data.at(at) == 0)) {
      return Optional.empty();
    }
    // A map may have sea to the south, but its land does not then end just at the middle.
    return smoothest(plain(half))
        .filter(map -> map.samples().sample() == RawSample.U8)
        .filter(
            map ->
                hints.height() > 0
                    || map.width() == map.height()
                    || LongStream.range(half - map.width(), half)
                            .filter(at -> data.at(at) != 0)
                            .count()
                        > map.width() / 4);
  }

  /** A grey picture may have its red, green and blue one after the other, and then its alpha. */
  private Optional<RawLayout> inPlanes() {
    for (int planes = 3; planes <= 4; planes++) {
      long plane = data.length() / planes;
      if (data.length() % planes == 0
          && LongStream.range(0, 2 * plane).allMatch(at -> data.at(at) == data.at(at + plane))
          && LongStream.range(3 * plane, data.length()).allMatch(at -> data.at(at) == -1)) {
        // Rows that are all alike, as in a ramp, repeat too.
        return smoothest(plain(plane)).filter(map -> map.across() > 0 && map.isBelievable());
      }
    }
    return Optional.empty();
  }

  /** The readings of a file as a grey picture with several channels. */
  private List<RawSamples> pictures(long bytes) {
    for (int channels = 4; channels >= 2; channels--) {
      int count = channels;
      List<RawSamples> readings =
          USUAL.stream()
              .filter(this::allows)
              .map(sample -> RawSamples.of(data, bytes, sample, count))
              .flatMap(
                  picture ->
                      Stream.of(picture, picture.withAlphaFirst())
                          .limit(count == 4 ? 2 : 1)
                          .filter(RawSamples::isGreyPicture)
                          .limit(1))
              .toList();
      if (!readings.isEmpty()) {
        return withoutHalves(readings, bytes);
      }
    }
    return List.of();
  }

  /** The user's choice, or else all that the extension allows and the bytes can be. */
  private List<RawSamples> plain(long bytes) {
    if (hints.sample() != RawSample.AUTO) {
      return List.of(RawSamples.of(data, bytes, hints.sample(), 1));
    }
    List<RawSamples> readings =
        Stream.concat(USUAL.stream(), RARE.stream())
            .filter(this::allows)
            .map(sample -> RawSamples.of(data, bytes, sample, 1))
            .filter(
                reading ->
                    reading.points() > 0 && (!reading.sample().isReal() || reading.holdsFloats()))
            .toList();
    // The bits of floats, read as whole numbers, are as smooth as they are.
    boolean floats = readings.stream().anyMatch(reading -> reading.sample().type == SampleType.F32);
    List<RawSamples> likely =
        withoutHalves(readings, bytes).stream()
            .filter(reading -> !(floats && reading.sample().type == SampleType.U32))
            .map(RawSamples::withLikelySign)
            .toList();
    return likely.stream().filter(reading -> likely.stream().noneMatch(reading::isSwapOf)).toList();
  }

  /** 8-bit heights widened to 16 would pass for a smooth 8-bit map of twice the width. */
  private List<RawSamples> withoutHalves(List<RawSamples> readings, long bytes) {
    List<RawSamples> wide =
        readings.stream().filter(reading -> reading.sample() != RawSample.U8).toList();
    return !wide.isEmpty()
            && LongStream.range(0, bytes / 2).allMatch(i -> data.at(2 * i) == data.at(2 * i + 1))
        ? wide
        : readings;
  }

  private boolean allows(RawSample sample) {
    return hints.sample() == RawSample.AUTO
        ? !extension.matches("r\\d+") || extension.equals("r" + 8 * sample.type.bytes)
        : hints.sample() == sample;
  }

  private Optional<RawLayout> smoothest(List<RawSamples> readings) {
    return readings.stream()
        .filter(
            reading ->
                reading.points() <= (long) Limits.HEIGHTMAP_FILE_SIDE * Limits.HEIGHTMAP_FILE_SIDE)
        .flatMap(
            reading ->
                widths((int) reading.points())
                    .filter(width -> hints.width() == 0 || hints.width() == width)
                    .filter(
                        width -> hints.height() == 0 || hints.height() == reading.points() / width)
                    .map(width -> RawLayout.of(reading, width)))
        .min(Comparator.comparingDouble(RawLayoutSearch::score));
  }

  private static double score(RawLayout layout) {
    RawSample sample = layout.samples().sample();
    boolean rare = sample.type.bytes >= 4 && sample.type != SampleType.F32;
    return layout.roughness() * (rare ? RARE_HANDICAP : 1);
  }

  /** The widths that make whole rows of so many points, squarest first, which settles ties. */
  private static Stream<Integer> widths(int points) {
    return Stream.iterate((int) Math.sqrt(points), side -> side >= 2, side -> side - 1)
        .filter(side -> points % side == 0)
        .flatMap(side -> Stream.of(points / side, side))
        .distinct();
  }

  /**
   * In a colour picture a byte is far nearer to the same channel's next one than to its neighbour.
   */
  private void refuseColours() {
    double plain = RawSamples.of(data, data.length(), RawSample.U8, 1).meanStep();
    for (int channels = 3; channels <= 4; channels++) {
      RawSamples colours = RawSamples.of(data, data.length(), RawSample.U8, channels);
      boolean fits =
          channels == 3
              || LongStream.range(0, colours.points())
                  .allMatch(point -> colours.at(point, 3) == 255);
      if (colours.points() > 1
          && fits
          && plain > 4 * colours.meanStep()
          && hints.sample() == RawSample.AUTO) {
        throw new BadInputException(
            "it seems to be a picture with "
                + channels
                + " channels of different colours; save it with one grey channel");
      }
    }
  }
}
