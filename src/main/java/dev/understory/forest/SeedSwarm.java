package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;

/**
 * The seeds in flight: moved by wander, their neighbours, the wind and their fall, until they land.
 */
final class SeedSwarm {
  /** Hears of each seed that comes down on dry ground. */
  interface Landing {
    void at(float x, float z, int kind);
  }

  private static final float STEP = (float) WindField.STEP_SECONDS;
  private static final int SEEDS_A_TASK = 2048;
  private static final int COMPASS_BITS = 12;
  private static final float[] SINE = new float[1 << COMPASS_BITS];
  private static final int QUARTER_TURN = 1 << 30;

  /** The fitted drift of a heading, the root of the step in radians, in units of the heading. */
  private static final double DRIFT = Math.sqrt(WindField.STEP_SECONDS) / (2 * Math.PI) * 0x1p32;

  static {
    for (int i = 0; i < SINE.length; i++) {
      SINE[i] = (float) StrictMath.sin(2 * Math.PI * i / SINE.length);
    }
  }

  private final Site site;
  private final Work work;
  private final Flocking flocking;
  private final Seeds seeds = new Seeds();

  /** The seeds as they were while they move, and after that those that have landed. */
  private final Seeds before = new Seeds();

  private final int maxSeeds;
  private final Rng order;
  private final long driftSeed;
  private final float wander;
  private final float windWeight;

  /** The fall speed of each of the site's kinds. */
  private final float[] falls;

  private final int stepsAloft;
  private int step;

  SeedSwarm(Site site, Settings settings, Rng rng, Work work) {
    this.site = site;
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

  /** How many more seeds may fly. */
  int room() {
    return maxSeeds - seeds.count;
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
  }

  /** Moves every seed by one step, then removes those that have landed or are lost. */
  void step(WindSnapshot wind, Landing landing) {
    step++;
    flocking.sort(seeds, before);
    work.forEach(
        (seeds.count + SEEDS_A_TASK - 1) / SEEDS_A_TASK,
        task -> {
          int end = Math.min(seeds.count, (task + 1) * SEEDS_A_TASK);
          for (int i = task * SEEDS_A_TASK; i < end; i++) {
            fly(i, wind);
          }
        });
    int flying = 0;
    before.count = 0;
    for (int i = 0; i < seeds.count; i++) {
      if (staysAloft(i)) {
        seeds.copy(i, seeds, flying++);
      }
    }
    seeds.count = flying;
    // In random order: they are sorted from north to south, and the first to land takes the room.
    for (int left = before.count; left > 0; left--) {
      int i = order.nextInt(left);
      landing.at(before.x[i], before.z[i], before.kind[i]);
      before.copy(left - 1, before, i);
    }
  }

  private void fly(int i, WindSnapshot wind) {
    flocking.steer(before, i, seeds);
    double drift = DRIFT * (2 * Rng.unit(Rng.hash(driftSeed, step, i)) - 1);
    int heading = before.heading[i] + (int) drift;
    int column = wind.column(before.x[i]);
    int row = wind.row(before.z[i]);
    seeds.east[i] += wander * sine(heading) + windWeight * wind.east(column, row);
    seeds.south[i] += wander * sine(heading + QUARTER_TURN) + windWeight * wind.south(column, row);
    seeds.x[i] = before.x[i] + STEP * seeds.east[i];
    seeds.y[i] = before.y[i] - STEP * falls[before.kind[i]];
    seeds.z[i] = before.z[i] + STEP * seeds.south[i];
    seeds.heading[i] = heading;
    seeds.lostAt[i] = before.lostAt[i];
    seeds.kind[i] = before.kind[i];
  }

  private boolean staysAloft(int i) {
    float x = seeds.x[i];
    float z = seeds.z[i];
    if (!site.area().contains(x, z)) {
      return false;
    }
    float ground = site.landscape().ground().heightAt(x, z);
    float water = site.landscape().water().surfaceAt(x, z);
    if (seeds.y[i] > ground && seeds.y[i] > water) {
      return step < seeds.lostAt[i];
    }
    if (ground >= water) {
      seeds.copy(i, before, before.count++);
    }
    return false;
  }

  private static float sine(int heading) {
    return SINE[heading >>> (Integer.SIZE - COMPASS_BITS)];
  }

  SeedSnapshot snapshot() {
    float[] positions = new float[3 * seeds.count];
    float[] velocities = new float[3 * seeds.count];
    for (int i = 0; i < seeds.count; i++) {
      positions[3 * i] = seeds.x[i];
      positions[3 * i + 1] = seeds.y[i];
      positions[3 * i + 2] = seeds.z[i];
      velocities[3 * i] = seeds.east[i];
      velocities[3 * i + 1] = -falls[seeds.kind[i]];
      velocities[3 * i + 2] = seeds.south[i];
    }
    return new SeedSnapshot(positions, velocities);
  }
}
