package dev.understory.forest;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** The living trees of a sowing, in slots that the dead hand on, and in a grid for searching. */
final class Grove {
  private static final String SPECIES = "scots-pine";
  private static final int NONE = -1;

  /** The fitted seedling: a tenth of the scale that grows to 1.6. */
  private static final double SEEDLING = 0.1 / 1.6;

  private static final double HEIGHT_SPREAD = 0.18;

  private final Site site;
  private final long seed;
  private final double lifetime;
  private final double lifetimeSpread;
  private final double growthTime;
  private final double treeHeight;
  private final double crownRadius;
  private final double seedingAge;
  private final Cells cells;
  private final int[] firstInCell;

  private float[] x = new float[0];
  private float[] z = new float[0];
  private int[] id = new int[0];
  private int[] bornAt = new int[0];

  /** The step at which a tree dies; 0 in a free slot. */
  private int[] diesAt = new int[0];

  /** The second from which it may shed its next seed. */
  private double[] dueAt = new double[0];

  /** The next tree in the same cell or, in a free slot, the next free slot. */
  private int[] next = new int[0];

  private int[] due = new int[0];
  private int slots;
  private int firstFree = NONE;
  private int planted;
  private int living;

  /** A grove in which {@link #distanceToNearest} is exact up to {@code reach} metres. */
  Grove(Site site, Settings settings, double reach, Rng rng) {
    this.site = site;
    seed = rng.nextLong();
    lifetime = settings.get(SeedAgents.LIFETIME);
    lifetimeSpread = settings.get(SeedAgents.LIFETIME_SPREAD);
    growthTime = settings.get(SeedAgents.GROWTH_TIME);
    treeHeight = settings.get(SeedAgents.TREE_HEIGHT);
    crownRadius = settings.get(SeedAgents.CROWN_RADIUS);
    seedingAge = settings.get(SeedAgents.SEEDING_AGE);
    cells = new Cells(site.area(), reach, 1 << 20);
    firstInCell = new int[cells.count()];
    Arrays.fill(firstInCell, NONE);
  }

  int size() {
    return living;
  }

  float x(int slot) {
    return x[slot];
  }

  float z(int slot) {
    return z[slot];
  }

  void plant(float spotX, float spotZ, int step) {
    if (living == Limits.TREES) {
      throw new BadInputException(
          "the forest grew past the limit of "
              + Limits.TREES
              + " trees; lower forest.size or forest.max_seeds, or raise forest.dead_zone");
    }
    int slot = takeSlot();
    x[slot] = spotX;
    z[slot] = spotZ;
    id[slot] = planted++;
    bornAt[slot] = step;
    diesAt[slot] =
        step + Math.max(1, WindField.steps(lifetime * (1 + lifetimeSpread * luck(slot, 0))));
    dueAt[slot] = step * WindField.STEP_SECONDS + seedingAge;
    int cell = cells.of(spotX, spotZ);
    next[slot] = firstInCell[cell];
    firstInCell[cell] = slot;
    living++;
  }

  /** Metres to the nearest tree; past the reach, only known to be more than the reach. */
  double distanceToNearest(float spotX, float spotZ) {
    int column = cells.column(spotX);
    int middle = cells.row(spotZ);
    double least = Double.POSITIVE_INFINITY;
    for (int row = Math.max(0, middle - 1); row <= Math.min(cells.lastRow(), middle + 1); row++) {
      for (int cell = cells.at(column - 1, row); cell <= cells.at(column + 1, row); cell++) {
        for (int slot = firstInCell[cell]; slot != NONE; slot = next[slot]) {
          double east = (double) x[slot] - spotX;
          double south = (double) z[slot] - spotZ;
          least = Math.min(least, east * east + south * south);
        }
      }
    }
    return Math.sqrt(least);
  }

  /** Removes the trees whose time has come. */
  void fellOld(int step) {
    for (int slot = 0; slot < slots; slot++) {
      if (diesAt[slot] == step) {
        fell(slot);
      }
    }
  }

  /**
   * Picks at random up to {@code most} of the trees that are due to shed a seed, hands each one's
   * slot to {@code shed}, and makes it wait {@code interval} seconds. The rest stay due.
   */
  void pickParents(int step, int most, double interval, Rng rng, IntConsumer shed) {
    double now = step * WindField.STEP_SECONDS;
    int count = 0;
    for (int slot = 0; slot < slots; slot++) {
      due[count] = slot;
      count += dueAt[slot] <= now ? 1 : 0;
    }
    for (int picked = 0; picked < most && count > 0; picked++) {
      int index = rng.nextInt(count);
      int slot = due[index];
      due[index] = due[--count];
      // Counting from when it was due keeps an interval that is no whole number of steps.
      dueAt[slot] = Math.max(dueAt[slot], now - WindField.STEP_SECONDS) + interval;
      shed.accept(slot);
    }
  }

  Stand snapshot(int step) {
    List<Tree> trees = new ArrayList<>(living);
    for (int slot = 0; slot < slots; slot++) {
      if (diesAt[slot] != 0) {
        double age = (step - bornAt[slot]) * WindField.STEP_SECONDS;
        double growth = Math.min(1, SEEDLING + (1 - SEEDLING) * age / growthTime);
        double height = growth * treeHeight * (1 + HEIGHT_SPREAD * luck(slot, 1));
        float y = site.landscape().ground().heightAt(x[slot], z[slot]);
        trees.add(
            new Tree(
                id[slot],
                SPECIES,
                x[slot],
                y,
                z[slot],
                (float) age,
                (float) growth,
                (float) height,
                (float) (growth * crownRadius)));
      }
    }
    return new Stand(site.area(), trees);
  }

  /** A number from -1 to 1 that belongs to one trait of one tree. */
  private double luck(int slot, int trait) {
    return 2 * Rng.unit(Rng.hash(seed, id[slot], trait)) - 1;
  }

  private void fell(int slot) {
    int cell = cells.of(x[slot], z[slot]);
    if (firstInCell[cell] == slot) {
      firstInCell[cell] = next[slot];
    } else {
      int before = firstInCell[cell];
      while (next[before] != slot) {
        before = next[before];
      }
      next[before] = next[slot];
    }
    diesAt[slot] = 0;
    dueAt[slot] = Double.POSITIVE_INFINITY;
    next[slot] = firstFree;
    firstFree = slot;
    living--;
  }

  private int takeSlot() {
    if (firstFree != NONE) {
      int slot = firstFree;
      firstFree = next[slot];
      return slot;
    }
    if (slots == x.length) {
      int capacity = Math.max(64, 2 * slots);
      x = Arrays.copyOf(x, capacity);
      z = Arrays.copyOf(z, capacity);
      id = Arrays.copyOf(id, capacity);
      bornAt = Arrays.copyOf(bornAt, capacity);
      diesAt = Arrays.copyOf(diesAt, capacity);
      dueAt = Arrays.copyOf(dueAt, capacity);
      next = Arrays.copyOf(next, capacity);
      due = new int[capacity];
    }
    return slots++;
  }
}
