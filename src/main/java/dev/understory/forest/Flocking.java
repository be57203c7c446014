package dev.understory.forest;

import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Reynolds's cohesion, separation and alignment (1987), among seeds sorted into a grid. Each pair
 * is looked at once, from its northern or western seed, and acts on both:
 *
 * <pre>
 *   . . . o # # #     o the seed's cell
 *   # # # # # # #     # where it looks; a row's seeds lie in one run
 * </pre>
 */
final class Flocking {
  /**
   * Of a run longer than this, a seed uses an even sample, each standing for those passed over.
   * That keeps a step linear in the seeds however they crowd. The published swarms are all smaller.
   */
  static final int LONGEST_RUN = 1024;

  private static final int SEEDS_PER_GATHER_TASK = 16_384;
  private static final int SEEDS_PER_SEARCH_TASK = 1024;

  /** Indexed by the sign bit of the squared radius less the squared distance, to avoid a branch. */
  private static final float[] NEAR = {1, 0};

  private final float cohesion;
  private final float separation;
  private final float alignment;
  private final float radiusSquared;
  private final CellGrid cells;

  /** The columns that the radius spans. */
  private final int span;

  /** After sorting, the seeds of cell c have the places from start[c] up to start[c + 1]. */
  private final int[] start;

  private SeedArrays seeds = new SeedArrays();
  private int flying;

  /** For each place, the seed that has it. */
  private int[] order = new int[0];

  private int[] cell = new int[0];
  private float[] x = new float[0];
  private float[] y = new float[0];
  private float[] z = new float[0];

  /** What a place's own row has found for it, and what the row above has: rows share no sum. */
  private final Sums own = new Sums();

  private final Sums fromAbove = new Sums();

  // Kept, so that a step allocates nothing.
  private final IntConsumer gather = this::gather;
  private final IntConsumer search = this::search;

  /** By place, in pairs of east and south. */
  private static final class Sums {
    float[] centre = new float[0];
    float[] away = new float[0];
    float[] course = new float[0];

    void resize(int places, boolean all) {
      centre = new float[2 * places];
      away = new float[all ? 2 * places : 0];
      course = new float[away.length];
    }

    void clear(int from, int to) {
      Arrays.fill(centre, 2 * from, 2 * to, 0);
      if (away.length > 0) {
        Arrays.fill(away, 2 * from, 2 * to, 0);
        Arrays.fill(course, 2 * from, 2 * to, 0);
      }
    }
  }

  Flocking(Area area, Settings settings) {
    cohesion = settings.get(SeedAgents.COHESION).floatValue();
    separation = settings.get(SeedAgents.SEPARATION).floatValue();
    alignment = settings.get(SeedAgents.ALIGNMENT).floatValue();
    float radius = settings.get(SeedAgents.NEIGHBOUR_RADIUS).floatValue();
    radiusSquared = radius * radius;
    cells =
        new CellGrid(area, radius / 2.999, 1.0001 * radius, 3 * settings.get(SeedAgents.MAX_SEEDS));
    span = cells.columnsWithin(radius);
    start = new int[cells.count() + 2];
  }

  int cellOf(float east, float south) {
    return cells.of(east, south);
  }

  /** Gives each seed that still flies a place, finds its neighbours, and counts the places. */
  int findNeighbours(SeedArrays all, Work work) {
    seeds = all;
    if (order.length < seeds.count) {
      int places = seeds.x.length;
      order = new int[places];
      cell = new int[places];
      x = new float[places];
      y = new float[places];
      z = new float[places];
      own.resize(places, separatesOrAligns());
      fromAbove.resize(places, separatesOrAligns());
    }
    sort();
    work.forEach((flying + SEEDS_PER_GATHER_TASK - 1) / SEEDS_PER_GATHER_TASK, gather);
    if (cohesion > 0 || separatesOrAligns()) {
      work.forEach((flying + SEEDS_PER_SEARCH_TASK - 1) / SEEDS_PER_SEARCH_TASK, search);
    }
    return flying;
  }

  private boolean separatesOrAligns() {
    return separation > 0 || alignment > 0;
  }

  private void sort() {
    int[] cellOfSeed = seeds.cell;
    Arrays.fill(start, 0);
    for (int i = 0; i < seeds.count; i++) {
      if (cellOfSeed[i] >= 0) {
        start[cellOfSeed[i] + 2]++;
      }
    }
    int sum = 0;
    for (int i = 2; i < start.length; i++) {
      sum += start[i];
      start[i] = sum;
    }
    flying = sum;
    for (int i = 0; i < seeds.count; i++) {
      if (cellOfSeed[i] >= 0) {
        order[start[cellOfSeed[i] + 1]++] = i;
      }
    }
  }

  private void gather(int batch) {
    int first = batch * SEEDS_PER_GATHER_TASK;
    int end = Math.min(flying, first + SEEDS_PER_GATHER_TASK);
    for (int place = first; place < end; place++) {
      int seed = order[place];
      cell[place] = seeds.cell[seed];
      x[place] = seeds.x[seed];
      y[place] = seeds.y[seed];
      z[place] = seeds.z[seed];
    }
    own.clear(first, end);
    fromAbove.clear(first, end);
  }

  /** Takes the whole rows that begin within a batch of places. */
  private void search(int batch) {
    int columns = cells.columns();
    int first = batch * SEEDS_PER_SEARCH_TASK;
    for (int row = cell[first] / columns * columns;
        row < cells.count() && start[row] < Math.min(flying, first + SEEDS_PER_SEARCH_TASK);
        row += columns) {
      if (start[row] >= first) {
        searchRow(row, row + columns);
      }
    }
  }

  private void searchRow(int firstCell, int endCell) {
    int below = endCell < cells.count() ? endCell - firstCell : 0;
    for (int place = start[firstCell]; place < start[endCell]; place++) {
      int west = Math.max(firstCell, cell[place] - span);
      int east = Math.min(endCell, cell[place] + span + 1);
      addPairs(place, place + 1, start[east], own);
      if (below > 0) {
        addPairs(place, start[west + below], start[east + below], fromAbove);
      }
    }
  }

  /** Pairs a place with a run of others, whose share goes to {@code theirs}. */
  private void addPairs(int place, int first, int end, Sums theirs) {
    if (end - first <= LONGEST_RUN && !separatesOrAligns()) {
      cohere(place, first, end, theirs.centre);
      return;
    }
    int stride = 1 + (end - first - 1) / LONGEST_RUN;
    for (int other = first + Math.floorMod(place + 1 - first, stride);
        other < end;
        other += stride) {
      float east = x[other] - x[place];
      float up = y[other] - y[place];
      float south = z[other] - z[place];
      float squared = east * east + up * up + south * south;
      if (squared <= radiusSquared && squared > 1e-12f) {
        add(own.centre, place, stride, east, south);
        add(theirs.centre, other, -stride, east, south);
        if (separatesOrAligns()) {
          add(own.away, place, -stride / squared, east, south);
          add(theirs.away, other, stride / squared, east, south);
          add(own.course, place, stride, seeds.east[order[other]], seeds.south[order[other]]);
          add(theirs.course, other, stride, seeds.east[order[place]], seeds.south[order[place]]);
        }
      }
    }
  }

  /** The usual case, with no branch on whether a seed is near enough. */
  private void cohere(int place, int first, int end, float[] theirs) {
    float ownX = x[place];
    float ownY = y[place];
    float ownZ = z[place];
    float sumEast = 0;
    float sumSouth = 0;
    for (int other = first; other < end; other++) {
      float east = x[other] - ownX;
      float up = y[other] - ownY;
      float south = z[other] - ownZ;
      float spare = radiusSquared - (east * east + up * up + south * south);
      float near = NEAR[Float.floatToRawIntBits(spare) >>> 31];
      sumEast += near * east;
      sumSouth += near * south;
      theirs[2 * other] -= near * east;
      theirs[2 * other + 1] -= near * south;
    }
    add(own.centre, place, 1, sumEast, sumSouth);
  }

  private static void add(float[] sums, int place, float weight, float east, float south) {
    sums[2 * place] += weight * east;
    sums[2 * place + 1] += weight * south;
  }

  /** The seed that has a place. */
  int seedAt(int place) {
    return order[place];
  }

  /** Sets the velocity at a place of {@code out} to what its seed's neighbours make it do. */
  void steer(int place, SeedArrays out) {
    out.east[place] = 0;
    out.south[place] = 0;
    push(out, place, own.centre, fromAbove.centre, cohesion);
    if (separatesOrAligns()) {
      push(out, place, own.away, fromAbove.away, separation);
      push(out, place, own.course, fromAbove.course, alignment);
    }
  }

  private static void push(SeedArrays out, int place, float[] some, float[] more, float speed) {
    float east = some[2 * place] + more[2 * place];
    float south = some[2 * place + 1] + more[2 * place + 1];
    // The tiny term leaves no direction at no speed.
    float scale = speed / ((float) Math.sqrt(east * east + south * south) + 1e-18f);
    out.east[place] += scale * east;
    out.south[place] += scale * south;
  }
}
