package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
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
  private final @Nullable Range storable;
  private final @Nullable Range metres;
  private final @Nullable Spacing spacing;
  private final Range found;
  private final double mean;
  private final int missing;

  private StoredHeights(
      int width,
      float[] values,
      @Nullable Range storable,
      @Nullable Range metres,
      @Nullable Spacing spacing) {
    this.width = width;
    this.height = values.length / width;
    this.values = values;
    this.storable = storable;
    this.metres = metres;
    this.spacing = spacing;
    DoubleSummaryStatistics valid = new DoubleSummaryStatistics();
    for (float value : values) {
      if (!Float.isNaN(value)) {
        valid.accept(value);
      }
    }
    if (valid.getCount() == 0) {
      throw new BadInputException("every point is marked as no data; pick a map that shows land");
    }
    found = new Range(valid.getMin(), valid.getMax());
    mean = valid.getAverage();
    missing = values.length - (int) valid.getCount();
  }

  /** Shades from black at 0 to white at {@code white}. */
  static StoredHeights shades(int width, float[] values, double white) {
    return new StoredHeights(width, values, new Range(0, white), null, null);
  }

  /** Numbers that are taken for metres, unless no place on Earth has such heights. */
  static StoredHeights measured(int width, float[] values, @Nullable Spacing spacing) {
    return new StoredHeights(width, values, null, null, spacing);
  }

  /** Numbers with no word of their unit: shades if all lie from 0 to 1, and else as measured. */
  static StoredHeights unlabelled(int width, float[] values) {
    StoredHeights heights = measured(width, values, null);
    return new Range(0, 1).holds(heights.found) ? shades(width, values, 1) : heights;
  }

  /** The same shades, at a known scale. */
  StoredHeights scaled(@Nullable Range newMetres, Spacing newSpacing) {
    return new StoredHeights(width, values, storable, newMetres, newSpacing);
  }

  /** The same with no data wherever {@code mark} is stored. This one must not be used again. */
  StoredHeights without(float mark) {
    NoData.clear(values, mark);
    return new StoredHeights(width, values, storable, metres, spacing);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The value of the point numbered {@code row * width + column}. */
  float at(int point) {
    return values[point];
  }

  /** The lowest and highest value that occur. */
  public Range found() {
    return found;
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
    return storable == null ? found : storable;
  }

  /** What the ends of {@link #storable} mean in metres, if the file tells. */
  public Optional<Range> metres() {
    return Optional.ofNullable(storable == null && ON_EARTH.holds(found) ? found : metres);
  }

  /** The distances between points, if the file tells. */
  public Optional<Spacing> spacing() {
    return Optional.ofNullable(spacing);
  }

  /** The same with each gap filled by a smooth surface that meets its rim. */
  public StoredHeights filled() {
    return missing == 0
        ? this
        : new StoredHeights(width, NoData.filled(values, width), storable, metres, spacing);
  }

  /** The field, gaps filled, in which the ends of {@link #storable} mean these heights. */
  public HeightField field(float cellSize, Range meaning) {
    Range ends = storable();
    double scale = ends.span() > 0 ? meaning.span() / ends.span() : 0;
    float[] whole = filled().values;
    float[] heights = new float[whole.length];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = (float) (meaning.low + scale * (whole[i] - ends.low));
    }
    return new HeightField(width, height, cellSize, heights);
  }
}
