package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.io.geo.CellSize;
import dev.understory.io.heightmap.HeightSource.Meaning;
import dev.understory.io.heightmap.HeightSource.MeasuredShades;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightSource.Shades;
import dev.understory.terrain.HeightField;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The values of a heightmap file as they are stored, row by row from the north, and what the file
 * tells of their scale. A point with no data is NaN.
 */
public final class StoredHeights {
  /** From the deepest trench to the highest peak, with a margin. */
  private static final Range ON_EARTH = new Range(-12_000, 9000);

  /** Two values, the lower first. */
  public record Range(double low, double high) {
    public double span() {
      return high - low;
    }

    boolean holds(Range other) {
      return other.low >= low && other.high <= high;
    }
  }

  private final int width;
  private final int height;
  private final float[] values;
  private final Rescaling rescaling;
  private final @Nullable Range storable;
  private final @Nullable Range metres;
  private final @Nullable CellSize cellSize;

  /** The lowest and highest of {@link #values}, before any rescaling. */
  private final Range numbers;

  private final double mean;
  private final int missing;

  private StoredHeights(
      int width,
      float[] values,
      Rescaling rescaling,
      @Nullable Range storable,
      @Nullable Range metres,
      @Nullable CellSize cellSize) {
    this.width = width;
    this.height = values.length / width;
    this.values = values;
    this.rescaling = rescaling;
    this.storable = storable;
    this.metres = metres;
    this.cellSize = cellSize;
    DoubleSummaryStatistics valid = new DoubleSummaryStatistics();
    for (float value : values) {
      if (!Float.isNaN(value)) {
        valid.accept(value);
      }
    }
    if (valid.getCount() == 0) {
      throw new BadInputException("every point is marked as no data; pick a map that shows land");
    }
    numbers = new Range(valid.getMin(), valid.getMax());
    mean = rescaling.offset() + rescaling.scale() * valid.getAverage();
    missing = values.length - (int) valid.getCount();
    if (!Double.isFinite(found().span())) {
      throw new BadInputException("its scale or its offset is too large for heights; correct it");
    }
  }

  /** Takes over some numbers, which mean this once they are rescaled. */
  static StoredHeights of(
      int width,
      float[] values,
      Rescaling rescaling,
      Meaning meaning,
      @Nullable CellSize cellSize) {
    if (meaning instanceof Shades shades) {
      return new StoredHeights(
          width, values, rescaling, new Range(0, shades.white()), shades.metres(), cellSize);
    }
    StoredHeights heights = new StoredHeights(width, values, rescaling, null, null, cellSize);
    if (meaning instanceof MeasuredShades shades) {
      Range ends = new Range(0, shades.white());
      Range metres = heights.metres().isPresent() ? rescaling.of(ends) : null;
      return new StoredHeights(width, values, rescaling, ends, metres, cellSize);
    }
    Range unit = new Range(0, 1);
    return meaning == Numbers.UNLABELLED && unit.holds(heights.numbers)
        ? new StoredHeights(width, values, Rescaling.NONE, unit, null, cellSize)
        : heights;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The value of the point numbered {@code row * width + column}. */
  float at(int point) {
    return rescaling.of(values[point]);
  }

  /** The lowest and highest value that occur. */
  public Range found() {
    return rescaling.of(numbers);
  }

  /** The mean of the points that have data. */
  public double mean() {
    return mean;
  }

  /** The number of points with no data. */
  public int missing() {
    return missing;
  }

  /** The values of black and white; in a file of measurements, the lowest and highest of them. */
  public Range storable() {
    return storable == null ? found() : rescaling.of(storable);
  }

  /** What the ends of {@link #storable} mean in metres, if the file tells. */
  public Optional<Range> metres() {
    return Optional.ofNullable(storable == null && ON_EARTH.holds(found()) ? found() : metres);
  }

  /** The distances between the file's points, before any thinning, if it tells. */
  public Optional<CellSize> cellSize() {
    return Optional.ofNullable(cellSize);
  }

  /** The same with each gap filled by a smooth surface that meets its rim. */
  public StoredHeights filled() {
    return missing == 0
        ? this
        : new StoredHeights(
            width, NoData.filled(values, width), rescaling, storable, metres, cellSize);
  }

  /** The field, gaps filled, in which the ends of {@link #storable} mean these heights. */
  public HeightField field(float cell, Range meaning) {
    Range ends = storable == null ? numbers : storable;
    double scale = ends.span() > 0 ? meaning.span() / ends.span() : 0;
    float[] whole = filled().values;
    float[] heights = new float[whole.length];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = (float) (meaning.low + scale * (whole[i] - ends.low));
    }
    return new HeightField(width, height, cell, heights);
  }
}
