package dev.understory.terrain;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;

/** Midpoint displacement after Fournier, Fussell and Carpenter (1982), one level a step. */
public final class DiamondSquare implements TerrainGenerator {
  /** The range of the random offsets. */
  public enum Offsets {
    /** As far down as up. */
    CENTRED,
    /** Up only, as in the thesis, which raises one hill. */
    UPWARD
  }

  public static final Param.Real RANDOM_FACTOR =
      Param.real("random_factor", "m", 0, 5000, 260, "The first level's offsets span 0.65 of this");
  public static final Param.Real ROUGHNESS =
      Param.real("roughness", "", 0, 1, 0.5, "Offsets of each level over those of the one before");
  public static final Param.Whole LEVELS =
      Param.whole("levels", "", 1, 13, 13, "Levels that get offsets; later ones only average");
  public static final Param.Choice<Offsets> OFFSETS =
      Param.choice("offsets", Offsets.CENTRED, "Whether offsets go both ways or only up");

  /** The thesis's form; it sets the random factor to 60, 80 and 110 for its three sizes. */
  public static final Settings PUBLISHED =
      Settings.DEFAULTS
          .with(RANDOM_FACTOR, 60.0)
          .with(ROUGHNESS, 0.5)
          .with(LEVELS, 7)
          .with(OFFSETS, Offsets.UPWARD)
          .with(Extent.CELL_SIZE, 0.5);

  private static final double FITTED_SPAN = 0.65;

  @Override
  public String name() {
    return "diamond-square";
  }

  @Override
  public String help() {
    return "Midpoints displaced by ever smaller random offsets";
  }

  @Override
  public List<Param<?>> params() {
    return Extent.after(RANDOM_FACTOR, ROUGHNESS, LEVELS, OFFSETS);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    return new Subdivision(settings, rng.nextLong(), work);
  }

  /**
   * Works on the next 2^k+1 square, but only on the part that the crop from (0, 0) depends on, so a
   * long thin map does not pay for the whole square. Each level has a grid of its own.
   */
  private static final class Subdivision implements Run<HeightField> {
    private final Extent extent;
    private final long seed;
    private final Work work;
    private final int levels;
    private final int roughLevels;
    private final double roughness;
    private final double bias;
    private double span;
    private int level;
    private int columns = 2;
    private int rows = 2;
    private float[] grid = new float[4];

    Subdivision(Settings settings, long seed, Work work) {
      this.seed = seed;
      this.work = work;
      extent = Extent.of(settings);
      levels = 32 - Integer.numberOfLeadingZeros(Math.max(extent.width(), extent.height()) - 2);
      roughLevels = settings.get(LEVELS);
      roughness = settings.get(ROUGHNESS);
      bias = settings.get(OFFSETS) == Offsets.CENTRED ? 0.5 : 0;
      span = FITTED_SPAN * settings.get(RANDOM_FACTOR);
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
      float[] coarse = grid;
      int coarseColumns = columns;
      level++;
      columns = Math.min(2 * columns - 1, needed(extent.width()));
      rows = Math.min(2 * rows - 1, needed(extent.height()));
      grid = new float[columns * rows];
      work.forEach(rows, row -> cornersAndCentres(row, coarse, coarseColumns));
      work.forEach(rows, this::edgeMidpoints);
      span = level < roughLevels ? span * roughness : 0;
    }

    /** Points of this level that cover the crop, and a margin for what a cut edge gets wrong. */
    private int needed(int points) {
      return ((points - 1) >> (levels - level)) + 6;
    }

    private void cornersAndCentres(int row, float[] coarse, int coarseColumns) {
      for (int column = row & 1; column < columns; column += 2) {
        int corner = row / 2 * coarseColumns + column / 2;
        if ((row & 1) == 0) {
          grid[row * columns + column] = coarse[corner];
        } else {
          int below = corner + coarseColumns;
          float sum = coarse[corner] + coarse[corner + 1] + coarse[below] + coarse[below + 1];
          grid[row * columns + column] = sum / 4 + offset(column, row);
        }
      }
    }

    private void edgeMidpoints(int row) {
      for (int column = 1 - (row & 1); column < columns; column += 2) {
        int point = row * columns + column;
        boolean border = column == 0 || row == 0 || column == columns - 1 || row == rows - 1;
        float sum =
            (column > 0 ? grid[point - 1] : 0)
                + (column < columns - 1 ? grid[point + 1] : 0)
                + (row > 0 ? grid[point - columns] : 0)
                + (row < rows - 1 ? grid[point + columns] : 0);
        grid[point] = sum / (border ? 3 : 4) + offset(column, row);
      }
    }

    private float offset(int column, int row) {
      return (float) (span * (Rng.unit(Rng.hash(seed + level, column, row)) - bias));
    }

    @Override
    public HeightField snapshot() {
      int width = extent.width();
      float[] heights = new float[width * extent.height()];
      if (done()) {
        for (int row = 0; row < extent.height(); row++) {
          System.arraycopy(grid, row * columns, heights, row * width, width);
        }
        return extent.fill(heights);
      }
      HeightField coarse = new HeightField(columns, rows, 1, grid);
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
}
