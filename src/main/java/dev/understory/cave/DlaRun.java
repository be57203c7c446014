package dev.understory.cave;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.stream.IntStream;

/**
 * Diffusion-limited aggregation: a walker starts anywhere in the rock, and sticks on touching
 * floor. Far from all floor it leaps as far as it safely can, since a random walk leaves a circle
 * at a uniformly random point; that makes its cost logarithmic in the distance, not quadratic.
 */
final class DlaRun extends AgentRun {
  private static final int SMALLEST_LEAP_LEVEL = 2;
  private static final int BEARINGS = 64;
  private static final double[] COSINES =
      IntStream.range(0, BEARINGS)
          .mapToDouble(i -> StrictMath.cos(2 * Math.PI * i / BEARINGS))
          .toArray();

  private final int brush;

  /** For each level, whether a block of 2^level cells a side, or one next to it, holds floor. */
  private final boolean[][] nearFloor;

  private int x;
  private int y;

  DlaRun(Settings settings, Rng rng) {
    super(settings, settings.get(Dla.WALKERS), settings.get(Dla.FLOOR_TARGET), rng);
    brush = settings.get(Dla.BRUSH);
    int levels = 32 - Integer.numberOfLeadingZeros(Math.max(site.width(), site.height()));
    nearFloor = new boolean[levels][];
    for (int level = SMALLEST_LEAP_LEVEL; level < levels; level++) {
      nearFloor[level] =
          new boolean[block(level, site.width() + (2 << level), site.height() + (2 << level))];
    }
    dig(site.width() / 2, site.height() / 2, settings.get(Dla.CLUSTER));
  }

  @Override
  void launch() {
    x = 1 + rng.nextInt(site.width() - 2);
    y = 1 + rng.nextInt(site.height() - 2);
  }

  @Override
  boolean move() {
    if (site.isFloor(x, y)) {
      return false;
    }
    int level = SMALLEST_LEAP_LEVEL;
    while (level < nearFloor.length && !nearFloor[level][block(level, x, y)]) {
      level++;
    }
    if (level > SMALLEST_LEAP_LEVEL) {
      int reach = 1 << (level - 1);
      int bearing = rng.nextInt(BEARINGS);
      x = bounce(x + (int) Math.rint(reach * COSINES[bearing]), site.width());
      y =
          bounce(
              y + (int) Math.rint(reach * COSINES[(bearing + BEARINGS / 4) % BEARINGS]),
              site.height());
      return true;
    }
    if (site.isFloor(x + 1, y)
        || site.isFloor(x - 1, y)
        || site.isFloor(x, y + 1)
        || site.isFloor(x, y - 1)) {
      dig(x, y, brush);
      return false;
    }
    int heading = rng.nextInt(Heading.COUNT);
    x = bounce(x + Heading.dx(heading), site.width());
    y = bounce(y + Heading.dy(heading), site.height());
    return true;
  }

  /** Folds a coordinate back within the ring, as mirrors on both sides would. */
  private static int bounce(int at, int side) {
    if (at > 0 && at < side - 1) {
      return at;
    }
    int span = side - 2;
    int folded = Math.floorMod(at - 1, 2 * span);
    return 1 + (folded < span ? folded : 2 * span - 1 - folded);
  }

  private void dig(int atX, int atY, int side) {
    // An even square has no middle cell, and always leaning one way would skew the branches.
    int centreX = side % 2 == 0 ? atX + rng.nextInt(2) : atX;
    int centreY = side % 2 == 0 ? atY + rng.nextInt(2) : atY;
    site.digAround(centreX, centreY, side, side);
    int west = Math.max(0, centreX - side / 2);
    int north = Math.max(0, centreY - side / 2);
    int east = Math.min(site.width() - 1, centreX + (side - 1) / 2);
    int south = Math.min(site.height() - 1, centreY + (side - 1) / 2);
    for (int level = SMALLEST_LEAP_LEVEL; level < nearFloor.length; level++) {
      for (int row = (north >> level) - 1; row <= (south >> level) + 1; row++) {
        for (int column = (west >> level) - 1; column <= (east >> level) + 1; column++) {
          nearFloor[level][block(level, column << level, row << level)] = true;
        }
      }
    }
  }

  /** Blocks are numbered with a border of one, so that every block on the map has neighbours. */
  private int block(int level, int cellX, int cellY) {
    return ((cellY >> level) + 1) * ((site.width() >> level) + 3) + (cellX >> level) + 1;
  }
}
