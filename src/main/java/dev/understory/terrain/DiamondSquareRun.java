package dev.understory.terrain;

import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.Arrays;

/**
 * A run of {@link DiamondSquare}. It works on the next 2^k+1 square, but only on the part that the
 * crop from (0, 0) depends on, so a long thin map does not pay for the whole square. Each level has
 * a grid of its own, and each offset is hashed from its place, so rows can be made in any order.
 */
final class DiamondSquareRun implements Run<HeightField> {
  private static final double FITTED_SPAN = 0.65;
  private static final int ONE = Float.floatToRawIntBits(1);
  private static final int BAND_POINTS = 1 << 16;

  private final Extent extent;
  private final long seed;
  private final Work work;
  private final int levels;
  private final int roughLevels;
  private final double roughness;
  private final float middle;
  private float span;
  private int level;
  private Grid grid = new Grid(2, 2, 2, 2);

  /** The points of one level; of the last, only the crop is kept. */
  private static final class Grid {
    final int columns;
    final int rows;
    final int keptColumns;
    final int keptRows;
    final float[] heights;
    final HeightRange range = new HeightRange();

    Grid(int columns, int rows, int keptColumns, int keptRows) {
      this.columns = columns;
      this.rows = rows;
      this.keptColumns = keptColumns;
      this.keptRows = keptRows;
      heights = new float[keptColumns * keptRows];
    }
  }

  DiamondSquareRun(Settings settings, long seed, Work work) {
    this.seed = seed;
    this.work = work;
    extent = Extent.of(settings);
    levels = 32 - Integer.numberOfLeadingZeros(Math.max(extent.width(), extent.height()) - 2);
    roughLevels = settings.get(DiamondSquare.LEVELS);
    roughness = settings.get(DiamondSquare.ROUGHNESS);
    middle = settings.get(DiamondSquare.OFFSETS) == DiamondSquare.Offsets.CENTRED ? 1.5f : 1;
    span = (float) (FITTED_SPAN * settings.get(DiamondSquare.RANDOM_FACTOR));
  }

  @Override
  public boolean done() {
    return level == levels;
  }

  @Override
  public double progress() {
    return done() ? 1 : (double) level / levels;
  }

  @Override
  public void step() {
    level++;
    Grid coarse = grid;
    int columns = Math.min(2 * coarse.columns - 1, pointsNeeded(extent.width()));
    int rows = Math.min(2 * coarse.rows - 1, pointsNeeded(extent.height()));
    Grid fine =
        done()
            ? new Grid(columns, rows, extent.width(), extent.height())
            : new Grid(columns, rows, columns, rows);
    long[] evenKeys = new long[fine.columns / 2 + 1];
    long[] oddKeys = new long[evenKeys.length];
    Arrays.setAll(evenKeys, i -> Rng.hash(seed + level, 2L * i));
    Arrays.setAll(oddKeys, i -> Rng.hash(seed + level, 2L * i + 1));
    int depth = 2 * Math.max(16, BAND_POINTS / fine.columns);
    work.forEach(
        (fine.keptRows + depth - 1) / depth,
        band ->
            new Band(coarse, fine, evenKeys, oddKeys)
                .fill(band * depth, Math.min(fine.keptRows, (band + 1) * depth)));
    grid = fine;
    span = level < roughLevels ? (float) (span * roughness) : 0;
  }

  /** Points of this level that cover the crop, and a margin for what a cut edge gets wrong; odd. */
  private int pointsNeeded(int points) {
    return (((points - 1) >> (levels - level)) + 6) | 1;
  }

  /** Some rows of the finer grid, made in one pass from north to south. */
  private final class Band {
    private final Grid coarse;
    private final Grid fine;
    private final long[] evenKeys;
    private final long[] oddKeys;

    /** For every second point of the row at hand, the bits of a float from 1 to 2. */
    private final long[] randomBits;

    private final int cells;
    private final float[] line;

    Band(Grid coarse, Grid fine, long[] evenKeys, long[] oddKeys) {
      this.coarse = coarse;
      this.fine = fine;
      this.evenKeys = evenKeys;
      this.oddKeys = oddKeys;
      randomBits = new long[evenKeys.length];
      cells = fine.columns / 2;
      line = new float[fine.columns];
    }

    /** Fills from an even row on. */
    void fill(int first, int end) {
      float[] above = new float[cells];
      float[] below = new float[cells];
      HeightRange.Columns seen = new HeightRange.Columns(fine.keptColumns);
      centres(first - 1, below);
      for (int row = first; row < end; row++) {
        if ((row & 1) == 0) {
          float[] spare = above;
          above = below;
          below = spare;
          centres(row + 1, below);
          cornerRow(row, above, below);
        } else {
          centreRow(row, below);
        }
        System.arraycopy(line, 0, fine.heights, row * fine.keptColumns, fine.keptColumns);
        if (done()) {
          seen.include(line);
        }
      }
      fine.range.include(seen);
    }

    /** The centres of the cells in an odd row; zeros off the map. */
    private void centres(int row, float[] centres) {
      if (row < 0 || row >= fine.rows) {
        Arrays.fill(centres, 0);
        return;
      }
      float[] corners = coarse.heights;
      int north = row / 2 * coarse.columns;
      int south = north + coarse.columns;
      draw(oddKeys, row);
      float northWest = corners[north];
      float southWest = corners[south];
      for (int i = 0; i < cells; i++) {
        float northEast = corners[north + i + 1];
        float southEast = corners[south + i + 1];
        centres[i] = (northWest + northEast + southWest + southEast) / 4 + offset(i);
        northWest = northEast;
        southWest = southEast;
      }
    }

    private void cornerRow(int row, float[] above, float[] below) {
      float[] corners = coarse.heights;
      int from = row / 2 * coarse.columns;
      float share = row == 0 || row == fine.rows - 1 ? 1 / 3f : 1 / 4f;
      draw(oddKeys, row);
      float west = corners[from];
      for (int i = 0; i < cells; i++) {
        float east = corners[from + i + 1];
        float midpoint = (west + east + above[i] + below[i]) * share + offset(i);
        line[2 * i] = west;
        line[2 * i + 1] = midpoint;
        west = east;
      }
      line[2 * cells] = west;
    }

    private void centreRow(int row, float[] centres) {
      float[] corners = coarse.heights;
      int north = row / 2 * coarse.columns;
      int south = north + coarse.columns;
      draw(evenKeys, row);
      line[0] = (centres[0] + corners[north] + corners[south]) / 3 + offset(0);
      float last = centres[0];
      for (int i = 1; i < cells; i++) {
        float east = centres[i];
        float midpoint = (last + east + corners[north + i] + corners[south + i]) / 4 + offset(i);
        line[2 * i - 1] = last;
        line[2 * i] = midpoint;
        last = east;
      }
      line[2 * cells - 1] = last;
      line[2 * cells] =
          (last + corners[north + cells] + corners[south + cells]) / 3 + offset(cells);
    }

    /** In a loop of its own, which the JIT vectorises. */
    private void draw(long[] keys, int row) {
      long[] bits = randomBits;
      for (int i = 0; i < bits.length; i++) {
        bits[i] = ONE | (Rng.hash(keys[i], row) >>> 41);
      }
    }

    private float offset(int i) {
      return span * (Float.intBitsToFloat((int) randomBits[i]) - middle);
    }
  }

  @Override
  public HeightField snapshot() {
    int width = extent.width();
    if (done()) {
      return level == 0 ? extent.fill(grid.heights) : extent.fill(grid.heights, grid.range);
    }
    float[] heights = new float[width * extent.height()];
    HeightField coarse = new HeightField(grid.columns, grid.rows, 1, grid.heights);
    double shrink = 1.0 / (1 << (levels - level));
    for (int row = 0; row < extent.height(); row++) {
      for (int column = 0; column < width; column++) {
        heights[row * width + column] =
            coarse.heightAt(coarse.x(0) + column * shrink, coarse.z(0) + row * shrink);
      }
    }
    return extent.fill(heights);
  }
}
