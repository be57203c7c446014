package dev.understory.io.heightmap;

import dev.understory.core.Limits;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.StoredHeights.Range;
import dev.understory.io.raster.RasterReader;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A heightmap file whose header is read, and whose points are yet to be.
 *
 * @param format how it is stored, in a few words
 * @param points the stored numbers as the first band, with NaN for a gap
 * @param settled hints that give the same again with nothing left to guess
 */
record HeightSource(
    String format,
    int width,
    int height,
    RasterReader points,
    Meaning meaning,
    MapMetadata metadata,
    Hints settled) {

  /** What a file's numbers are. */
  sealed interface Meaning {}

  /** Shades from black at 0 to {@code white}, which may be known to span so many metres. */
  record Shades(double white, @Nullable Range metres) implements Meaning {}

  /**
   * Shades that come with a scale or a unit. They are measurements, but a level's heights still
   * name black and white, as they do for the picture alone.
   */
  record MeasuredShades(double white) implements Meaning {}

  /** Numbers that are no shades. */
  enum Numbers implements Meaning {
    /** Metres, by the format's own rule. */
    METRES,
    /** Heights in some unit, among which customary marks may stand for gaps. */
    MEASURED,
    /** The same, but shades if all lie from 0 to 1. */
    UNLABELLED
  }

  HeightSource {
    Limits.checkHeightmapFile(width, height);
  }

  HeightSource with(Meaning newMeaning, MapMetadata newMetadata) {
    return new HeightSource(format, width, height, points, newMeaning, newMetadata, settled);
  }

  /** The same with a gap wherever a mask of the same size holds 0. */
  HeightSource masked(RasterReader mask) {
    RasterReader shown =
        (window, sink) -> {
          BitSet hidden = new BitSet();
          mask.read(
              window,
              (row, column, count, bands) -> {
                for (int i = 0; i < count; i++) {
                  if (bands[0][i] == 0 && window.contains(column + i, row)) {
                    hidden.set((row - window.y) * window.width + column + i - window.x);
                  }
                }
              });
          points.read(
              window,
              (row, column, count, bands) -> {
                for (int i = 0; i < count; i++) {
                  if (window.contains(column + i, row)
                      && hidden.get((row - window.y) * window.width + column + i - window.x)) {
                    bands[0][i] = Float.NaN;
                  }
                }
                sink.accept(row, column, count, bands);
              });
        };
    return new HeightSource(format, width, height, shown, meaning, metadata, settled);
  }
}
