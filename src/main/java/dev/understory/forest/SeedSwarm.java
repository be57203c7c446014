package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Water;
import java.util.function.IntConsumer;

/**
 * The seeds in flight: moved by wander, their neighbours, the wind and their fall, until they land.
 */
final class SeedSwarm {
  /** Is told of each seed that lands on dry ground. */
  interface Landing {
    void at(float x, float z, int kind);

    /** Whether a seed at a spot can be ignored. Called on any thread, before any landing. */
    default boolean hopeless(float x, float z) {
      return false;
    }
  }

  private static final float STEP = (float) WindField.STEP_SECONDS;
  private static final int SEEDS_PER_TASK = 1024;

  private static final int COMPASS_BITS = 12;
  private static final float[] SINE = new float[1 << COMPASS_BITS];
  private static final int QUARTER_TURN = 1 << 30;

  /** The fitted drift of a heading, the root of the step in radians, in units of the heading. */
  private static final long DRIFT =
      (long) (Math.sqrt(WindField.STEP_SECONDS) / (2 * Math.PI) * 0x1p32);

  static {
    for (int i = 0; i < SINE.length; i++) {
      SINE[i] = (float) StrictMath.sin(2 * Math.PI * i / SINE.length);
    }
  }

  private final Area area;
  private final boolean wraps;
  private final HeightField ground;
  private final Water water;
  private final MaxHeightGrid maxHeights;
  private final Work work;
  private final Flocking flocking;
  private SeedArrays seeds = new SeedArrays();

  /** Where a step puts the seeds, in the order of their cells. */
  private SeedArrays moved = new SeedArrays();

  private int[] landed = new int[0];
  private int flying;

  // Kept, so that a step allocates nothing.

  private final IntConsumer flyBatch = this::flyBatch;

  private final WindSnapshot wind;
  private final Landing landing;
  private final int maxSeeds;
  private final Rng order;
  private final long driftSeed;
  private final float wander;
  private final float windWeight;

  /** The fall speed of each of the site's kinds. */
  private final float[] falls;

  private final int stepsAloft;
  private int step;

  SeedSwarm(
      Site site, Settings settings, WindField windField, Landing landing, Rng rng, Work work) {
    this.landing = landing;
    area = site.area();
    wraps = site.isTile();
    ground = site.landscape().ground();
    water = site.landscape().water();
    maxHeights =
        site.landscape().surface() instanceof FineGround fine
            ? new MaxHeightGrid(fine, area)
            : new MaxHeightGrid(ground, water, area, work);
    wind = windField.live();
    this.work = work;
    flocking = new Flocking(site.area(), settings);
    maxSeeds = settings.get(SeedAgents.MAX_SEEDS);
    order = rng.fork("landing order");
    driftSeed = rng.nextLong();
    wander = settings.get(SeedAgents.WANDER).floatValue();
    windWeight = settings.get(SeedAgents.WIND_WEIGHT).floatValue();
    falls = new float[site.kinds().size()];
    for (int kind = 0; kind < falls.length; kind++) {
      falls[kind] = settings.get(SeedAgents.FALL).floatValue() * site.kinds().get(kind).fall;
    }
    stepsAloft = WindField.steps(settings.get(SeedAgents.TIME_ALOFT));
  }

  int flying() {
    return flying;
  }

  /** How many more seeds may fly. */
  int room() {
    return maxSeeds - flying;
  }

  /** Lets a seed go on a random heading; there must be {@link #room}. */
  void release(float x, float y, float z, int kind, Rng rng) {
    seeds.reserve(seeds.count + 1);
    int i = seeds.count++;
    seeds.kind[i] = kind;
    seeds.x[i] = x;
    seeds.y[i] = y;
    seeds.z[i] = z;
    seeds.east[i] = 0;
    seeds.south[i] = 0;
    seeds.heading[i] = (int) rng.nextLong();
    seeds.lostAt[i] = step + stepsAloft;
    seeds.cell[i] = flocking.cellOf(x, z);
    flying++;
  }

  /** Moves every seed by one step in the wind as it blows now, and reports those that land. */
  void step() {
    step++;
    flying = flocking.findNeighbours(seeds, work);
    moved.reserve(seeds.count);
    moved.count = flying;
    work.forEach((flying + SEEDS_PER_TASK - 1) / SEEDS_PER_TASK, flyBatch);
    SeedArrays spare = seeds;
    seeds = moved;
    moved = spare;

    if (landed.length < seeds.count) {
      landed = new int[seeds.x.length];
    }
    int left = 0;
    int down = 0;
    for (int i = 0; i < seeds.count; i++) {
      landed[left] = i;
      left += seeds.cell[i] == SeedArrays.LANDED ? 1 : 0;
      down += seeds.cell[i] >>> 31;
    }
    flying -= down;
    // In random order: they are sorted from north to south, and the first to land takes the room.
    for (; left > 0; left--) {
      int pick = order.nextInt(left);
      int i = landed[pick];
      landed[pick] = landed[left - 1];
      landing.at(seeds.x[i], seeds.z[i], seeds.kind[i]);
    }
  }

  /** Short loops, and not one long one, let the processor work on several seeds at once. */
  private void flyBatch(int batch) {
    int first = batch * SEEDS_PER_TASK;
    int end = Math.min(flying, first + SEEDS_PER_TASK);
    for (int i = first; i < end; i++) {
      flocking.steer(i, moved);
    }
    long luck = Rng.hash(driftSeed, step);
    for (int i = first; i < end; i++) {
      fly(flocking.seedAt(i), i, Rng.hash(luck, i));
    }
    for (int i = first; i < end; i++) {
      moved.cell[i] = cellOrEnd(i);
    }
  }

  private void fly(int from, int to, long luck) {
    int heading = seeds.heading[from] + (int) (((luck >> 32) * DRIFT) >> 31);
    int column = wind.column(seeds.x[from]);
    int row = wind.row(seeds.z[from]);
    float east = moved.east[to] + wander * sine(heading) + windWeight * wind.east(column, row);
    float south =
        moved.south[to]
            + wander * sine(heading + QUARTER_TURN)
            + windWeight * wind.south(column, row);
    moved.east[to] = east;
    moved.south[to] = south;
    moved.x[to] = seeds.x[from] + STEP * east;
    moved.y[to] = seeds.y[from] - STEP * falls[seeds.kind[from]];
    moved.z[to] = seeds.z[from] + STEP * south;
    moved.heading[to] = heading;
    moved.lostAt[to] = seeds.lostAt[from];
    moved.kind[to] = seeds.kind[from];
  }

  /** The cell that a moved seed flies on in, or how it ends. */
  private int cellOrEnd(int i) {
    if (wraps && !area.contains(moved.x[i], moved.z[i])) {
      wrap(i);
    }
    float x = moved.x[i];
    float y = moved.y[i];
    float z = moved.z[i];
    if (!area.contains(x, z)) {
      return SeedArrays.LOST;
    }
    if (y <= maxHeights.over(x, z)) {
      float soil = ground.heightAt(x, z);
      float surface = water.surfaceAt(x, z);
      if (y <= soil || y <= surface) {
        return soil >= surface && !landing.hopeless(x, z) ? SeedArrays.LANDED : SeedArrays.LOST;
      }
    }
    return step < moved.lostAt[i] ? flocking.cellOf(x, z) : SeedArrays.LOST;
  }

  /**
   * Brings a seed that has left a tile in again on the other side, as high over the ground. It
   * stands for one from the forest upwind, without which that side of every tile would be thinner.
   */
  private void wrap(int i) {
    float x = moved.x[i];
    float z = moved.z[i];
    moved.x[i] -= area.width() * (float) Math.floor((x - area.west()) / area.width());
    moved.z[i] -= area.depth() * (float) Math.floor((z - area.north()) / area.depth());
    moved.y[i] += ground.heightAt(moved.x[i], moved.z[i]) - ground.heightAt(x, z);
  }

  private static float sine(int heading) {
    return SINE[heading >>> (Integer.SIZE - COMPASS_BITS)];
  }

  SeedSnapshot snapshot() {
    float[] positions = new float[3 * flying];
    float[] velocities = new float[3 * flying];
    for (int i = 0, to = 0; i < seeds.count; i++) {
      if (seeds.cell[i] >= 0) {
        positions[to] = seeds.x[i];
        positions[to + 1] = seeds.y[i];
        positions[to + 2] = seeds.z[i];
        velocities[to] = seeds.east[i];
        velocities[to + 1] = -falls[seeds.kind[i]];
        velocities[to + 2] = seeds.south[i];
        to += 3;
      }
    }
    return new SeedSnapshot(positions, velocities);
  }
}
