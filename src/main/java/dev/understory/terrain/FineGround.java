package dev.understory.terrain;

import dev.understory.core.Rng;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * The ground of a coarse map as it is drawn, walked and planted on: a grid of about a metre, whose
 * points are worked out when they are asked for. Each is the coarse land, smoothed, with its {@link
 * FineRelief}, the shores of its lakes and the channels of its streams. Safe to use from any
 * thread.
 */
public final class FineGround implements GroundGrid {
  /** Cells are halved until they are narrower than this, in metres. */
  private static final double WIDEST_CELL = 1.8;

  /** A map whose cells are narrower than this, in metres, needs no finer grid. */
  public static final double COARSE_CELL = 2 * WIDEST_CELL;

  /** Points are remembered over a square of 2 to the power of this a side, which wraps round. */
  private static final int CACHE_BITS = 9;

  private static final int CACHE_MASK = (1 << CACHE_BITS) - 1;

  private final CoarseLand land;
  private final @Nullable FineRelief relief;
  private final GradientNoise bays;
  private final Area area;
  private final double coarseCell;
  private final int coarseColumns;
  private final int coarseRows;
  private final double cell;
  private final int width;
  private final int height;

  /** Each entry holds the high bits of its point's column and row over the bits of a float. */
  private final AtomicLongArray heights = new AtomicLongArray(1 << (2 * CACHE_BITS));

  private final AtomicLongArray waters = new AtomicLongArray(1 << (2 * CACHE_BITS));

  FineGround(CoarseLand land, double detail, Rng rng) {
    this.land = land;
    area = land.area();
    coarseCell = land.cellSize();
    coarseColumns = (int) Math.round(area.width() / coarseCell);
    coarseRows = (int) Math.round(area.depth() / coarseCell);
    int parts = 1;
    while (coarseCell / parts >= WIDEST_CELL
        && 2L * parts * Math.max(coarseColumns, coarseRows) < 1L << (15 + CACHE_BITS)) {
      parts *= 2;
    }
    cell = coarseCell / parts;
    width = coarseColumns * parts + 1;
    height = coarseRows * parts + 1;
    relief = detail > 0 ? new FineRelief(coarseCell, detail, rng) : null;
    bays = new GradientNoise(rng.fork("bays"), 1 / (1.3 * coarseCell));
  }

  CoarseLand land() {
    return land;
  }

  @Override
  public boolean isEndless() {
    return land instanceof EndlessLand;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public float cellSize() {
    return (float) cell;
  }

  @Override
  public Area area() {
    return area;
  }

  @Override
  public float x(int column) {
    return (float) (area.west() + column * cell);
  }

  @Override
  public float z(int row) {
    return (float) (area.north() + row * cell);
  }

  @Override
  public int column(double x) {
    return clamp((int) ((x - area.west()) / cell), width - 2);
  }

  @Override
  public int row(double z) {
    return clamp((int) ((z - area.north()) / cell), height - 2);
  }

  @Override
  public float at(int column, int row) {
    return point(heights, clamp(column, width - 1), clamp(row, height - 1));
  }

  @Override
  public float heightAt(double x, double z) {
    return between(heights, x, z);
  }

  /** The height of the water table at a spot. On dry land it lies under the ground. */
  float waterAt(double x, double z) {
    return between(waters, x, z);
  }

  @Override
  public double slopeAt(double x, double z) {
    int column = column(x);
    int row = row(z);
    float corner =
        eastward(x, column) + southward(z, row) > 1 ? at(column + 1, row + 1) : at(column, row);
    double a = at(column + 1, row) - corner;
    double b = at(column, row + 1) - corner;
    return Math.sqrt(a * a + b * b) / cell;
  }

  private float between(AtomicLongArray cache, double x, double z) {
    int column = column(x);
    int row = row(z);
    float east = eastward(x, column);
    float south = southward(z, row);
    float northEast = point(cache, column + 1, row);
    float southWest = point(cache, column, row + 1);
    if (east + south <= 1) {
      float corner = point(cache, column, row);
      return corner + east * (northEast - corner) + south * (southWest - corner);
    }
    float corner = point(cache, column + 1, row + 1);
    return corner + (1 - east) * (southWest - corner) + (1 - south) * (northEast - corner);
  }

  private float eastward(double x, int column) {
    return (float) Math.max(0, Math.min(1, (x - area.west()) / cell - column));
  }

  private float southward(double z, int row) {
    return (float) Math.max(0, Math.min(1, (z - area.north()) / cell - row));
  }

  private float point(AtomicLongArray cache, int column, int row) {
    int slot = (row & CACHE_MASK) << CACHE_BITS | (column & CACHE_MASK);
    long tag = 1 + ((long) (row >> CACHE_BITS) << 16 | column >> CACHE_BITS);
    long entry = cache.getOpaque(slot);
    if (entry >>> Integer.SIZE == tag) {
      return Float.intBitsToFloat((int) entry);
    }
    GroundSample sample = new GroundSample();
    sample(area.west() + column * cell, area.north() + row * cell, cell, sample);
    heights.setOpaque(
        slot,
        tag << Integer.SIZE
            | Integer.toUnsignedLong(Float.floatToRawIntBits((float) sample.height)));
    waters.setOpaque(
        slot,
        tag << Integer.SIZE
            | Integer.toUnsignedLong(Float.floatToRawIntBits((float) sample.water)));
    return (float) (cache == heights ? sample.height : sample.water);
  }

  /**
   * The ground and water at a spot, for a map of them with points so many metres apart. At its own
   * spacing these are the grid's points. At a wider one, streams that would break up are widened or
   * left dry.
   */
  public void sample(double x, double z, double spacing, GroundSample sample) {
    double u = Math.max(0, Math.min(coarseColumns, (x - area.west()) / coarseCell));
    double v = Math.max(0, Math.min(coarseRows, (z - area.north()) / coarseCell));
    int column = Math.min(coarseColumns - 1, (int) u);
    int row = Math.min(coarseRows - 1, (int) v);
    sample.water = land.seaLevel();
    sample.toStream = Double.POSITIVE_INFINITY;
    if (relief == null) {
      sample.height = land.heightAt(x, z);
    } else {
      land.heightsAround(column, row, sample.around);
      sample.height = detailed(relief, x, z, u - column, v - row, sample.around);
    }
    double dryness = Ramp.between(-1, 0, sample.height - land.seaLevel());
    if (land.isNearLake(column, row)) {
      dryness *=
          shapeShore(
              u + 0.4 * bays.at(x, z) + 0.08 * bays.at(4 * x, 4 * z),
              v + 0.4 * bays.at(z, -x) + 0.08 * bays.at(4 * z, -4 * x),
              sample);
    }
    land.streamsAt(x, z).carve(x, z, 0.8 * spacing, dryness, sample);
  }

  /** A Catmull-Rom patch through the coarse points, and the relief that its slope calls for. */
  private double detailed(FineRelief fine, double x, double z, double u, double v, float[] points) {
    double level = 0;
    double east = 0;
    double south = 0;
    for (int row = 0; row < 4; row++) {
      double along = 0;
      double rise = 0;
      for (int column = 0; column < 4; column++) {
        along += weight(column, u) * points[4 * row + column];
        rise += tilt(column, u) * points[4 * row + column];
      }
      level += weight(row, v) * along;
      east += weight(row, v) * rise;
      south += tilt(row, v) * along;
    }
    return level + fine.at(x, z, level, east / coarseCell, south / coarseCell);
  }

  private static double weight(int point, double t) {
    return switch (point) {
      case 0 -> t * (t * (1 - 0.5 * t) - 0.5);
      case 1 -> 1 + t * t * (1.5 * t - 2.5);
      case 2 -> t * (0.5 + t * (2 - 1.5 * t));
      default -> 0.5 * t * t * (t - 1);
    };
  }

  /** The derivative of {@link #weight}. */
  private static double tilt(int point, double t) {
    return switch (point) {
      case 0 -> t * (2 - 1.5 * t) - 0.5;
      case 1 -> t * (4.5 * t - 5);
      case 2 -> 0.5 + t * (4 - 4.5 * t);
      default -> t * (1.5 * t - 1);
    };
  }

  /**
   * A lake's shore lies halfway between its points and the dry ones. The ground is brought to the
   * lake's level there, under it within and over it without, so the lake is level and has no leak.
   * Returns 0 in the lake, rising to 1 away from it.
   */
  private double shapeShore(double u, double v, GroundSample sample) {
    int column = (int) Math.floor(u);
    int row = (int) Math.floor(v);
    double cover = 0;
    double level = 0;
    for (int corner = 0; corner < 4; corner++) {
      float lake = land.lakeLevel(column + corner % 2, row + corner / 2);
      double weight =
          (corner % 2 == 0 ? 1 - u + column : u - column) * (corner < 2 ? 1 - v + row : v - row);
      if (!Float.isNaN(lake)) {
        cover += weight;
        level += weight * lake;
      }
    }
    if (cover <= 0) {
      return 1;
    }
    level /= cover;
    double over = sample.height - level;
    // Just under a half, so that two points which touch at a corner are one lake.
    double inside = (cover - 0.45) / 0.45;
    if (inside > 0) {
      sample.height = level + Math.min(over, -2.5) * Math.min(1, inside);
      sample.water = Math.max(sample.water, level);
    } else {
      double held = over + Math.max(0, 1 - over) * Ramp.between(-1, -0.5, inside);
      sample.height = level - held * inside * (2 + inside);
      sample.water = Math.max(sample.water, Math.min(level, sample.height + 0.05 * inside));
    }
    return Ramp.between(0, 0.2, -inside);
  }

  private static int clamp(int value, int last) {
    return Math.max(0, Math.min(last, value));
  }
}
