package dev.understory.cave;

import dev.understory.core.Rng;
import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Joins all regions by short, winding passages. Every region spreads into the rock at once, slower
 * where the rock is hard; where two fronts meet that are not yet joined, both ways back are dug.
 * That is Kruskal's spanning tree on Dial's shortest paths, in time linear in the cells.
 */
final class Tunnels {
  private static final int HARDEST = 7;
  private static final int UNCLAIMED = -1;
  private static final int CELLS_BETWEEN_CHECKS = 1 << 16;

  private final CaveGrid grid;
  private final CaveGridBuilder site;
  private final long seed;
  private final boolean keepRing;
  private final DisjointSets joined;

  /** For each cell, the region whose front came first. */
  private final int[] owners;

  /** For each claimed cell of rock, the heading that leads back to its owner. */
  private final byte[] waysBack;

  /** Claimed cells by their time of arrival, modulo the longest that a cell can take. */
  private final IntStream.Builder[] arrivals = new IntStream.Builder[HARDEST + 1];

  private final BitSet reached = new BitSet();

  private Tunnels(CaveGrid grid, Regions regions, long seed) {
    this.grid = grid;
    this.seed = seed;
    site = new CaveGridBuilder(grid);
    keepRing = grid.hasRing();
    joined = new DisjointSets(regions.count());
    owners = new int[grid.width() * grid.height()];
    waysBack = new byte[owners.length];
    Arrays.setAll(arrivals, time -> IntStream.builder());
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        int cell = y * grid.width() + x;
        boolean sameRun = grid.isFloor(x - 1, y) && grid.isFloor(x, y);
        owners[cell] = sameRun ? owners[cell - 1] : regions.at(x, y);
        if (owners[cell] != UNCLAIMED) {
          arrivals[0].add(cell);
        }
      }
    }
  }

  /** {@code grid} with passages that leave it one region. No floor is lost. */
  static CaveGrid dig(CaveGrid grid, Rng rng, Work work) {
    Regions regions = new Regions(grid);
    return regions.count() <= 1 ? grid : new Tunnels(grid, regions, rng.nextLong()).spread(work);
  }

  private CaveGrid spread(Work work) {
    for (int time = 0; joined.count() > 1; time++) {
      int[] cells = arrivals[time % arrivals.length].build().toArray();
      arrivals[time % arrivals.length] = IntStream.builder();
      for (int i = 0; i < cells.length; i++) {
        if (i % CELLS_BETWEEN_CHECKS == 0) {
          work.checkCancelled();
        }
        arrive(cells[i], time);
      }
    }
    return site.grid();
  }

  private void arrive(int cell, int time) {
    reached.set(cell);
    int x = cell % grid.width();
    int y = cell / grid.width();
    for (int heading = 0; heading < Heading.COUNT; heading++) {
      int nextX = x + Heading.dx(heading);
      int nextY = y + Heading.dy(heading);
      if (!mayDig(nextX, nextY)) {
        continue;
      }
      int next = nextY * grid.width() + nextX;
      if (owners[next] == UNCLAIMED) {
        owners[next] = owners[cell];
        waysBack[next] = (byte) Heading.opposite(heading);
        arrivals[(time + hardness(nextX, nextY)) % arrivals.length].add(next);
      } else if (reached.get(next) && joined.join(owners[cell], owners[next])) {
        digBack(x, y);
        digBack(nextX, nextY);
      }
    }
  }

  private boolean mayDig(int x, int y) {
    return keepRing ? site.inside(x, y) : x >= 0 && y >= 0 && x < grid.width() && y < grid.height();
  }

  /** From 1 to {@link #HARDEST}, in patches, which a passage bends to avoid. */
  private int hardness(int x, int y) {
    return 1 + (int) (Rng.hash(seed, x >> 1, y >> 1) & 3) + (int) (Rng.hash(~seed, x, y) & 3);
  }

  private void digBack(int fromX, int fromY) {
    int x = fromX;
    int y = fromY;
    while (!grid.isFloor(x, y)) {
      site.dig(x, y);
      int heading = waysBack[y * grid.width() + x];
      int besideX = x + Math.abs(Heading.dy(heading));
      int besideY = y + Math.abs(Heading.dx(heading));
      if (site.inside(besideX, besideY) && hardness(besideX, besideY) <= HARDEST / 2) {
        site.dig(besideX, besideY);
      }
      x += Heading.dx(heading);
      y += Heading.dy(heading);
    }
  }
}
