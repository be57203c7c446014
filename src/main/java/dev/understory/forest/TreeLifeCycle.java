package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The lives of a sowing's trees: they grow, shade each other, shed seeds, die, and stand as snags.
 */
final class TreeLifeCycle {
  /** The fitted seedling: a tenth of the scale that grows to 1.6. */
  private static final double SEEDLING = 0.1 / 1.6;

  /** A tree on the worst ground that it can live on grows to this share of its size. */
  private static final double STUNTED = 0.55;

  /** Each tree looks at its shade once in so many steps. */
  static final int SHADE_STEPS = 50;

  /** Seconds of life that a second in unbearable shade costs. */
  private static final double SHADE_AGEING = 5;

  /** Smaller trees leave no snag. */
  private static final double SNAG_GROWTH = 0.6;

  private final Site site;
  private final List<SiteSpecies> kinds;
  private final TreeSlots trees;
  private final long seed;
  private final double lifetime;
  private final double lifetimeSpread;
  private final double growthPerSecond;
  private final double seedingAge;
  private final double competition;
  private final int snagSteps;
  private final double mostSeeds;

  private final double shadeReach;
  private final double widest;
  private int[] due = new int[0];
  private int planted;

  /** An empty forest in which {@link #distanceToNearest} is quick up to {@code reach} metres. */
  TreeLifeCycle(Site site, Settings settings, double reach, Rng rng) {
    this.site = site;
    kinds = site.kinds();
    seed = rng.nextLong();
    lifetime = settings.get(SeedAgents.LIFETIME);
    lifetimeSpread = settings.get(SeedAgents.LIFETIME_SPREAD);
    growthPerSecond = (1 - SEEDLING) / settings.get(SeedAgents.GROWTH_TIME);
    seedingAge = settings.get(SeedAgents.SEEDING_AGE);
    competition = settings.get(SeedAgents.COMPETITION);
    snagSteps = WindField.steps(settings.get(SeedAgents.SNAG_TIME));
    mostSeeds = kinds.stream().mapToDouble(kind -> kind.seeds).max().orElseThrow();

    shadeReach = 2 * kinds.stream().mapToDouble(kind -> kind.crownRadius).max().orElseThrow();
    widest = site.usesEcology() || competition > 0 ? Math.max(reach, shadeReach) : reach;
    double squareMetres = (double) site.area().width() * site.area().depth();
    trees =
        new TreeSlots(
            new CellGrid(site.area(), widest, (int) Math.max(1 << 18, squareMetres / 50)));
  }

  /** The metres that its widest search reaches. */
  double reach() {
    return widest;
  }

  /** How many trees stand, dead or alive. */
  int size() {
    return trees.count;
  }

  float x(int slot) {
    return trees.spots.x(slot);
  }

  float y(int slot) {
    return trees.y[slot];
  }

  float z(int slot) {
    return trees.spots.z(slot);
  }

  int kind(int slot) {
    return trees.kind[slot];
  }

  /** Plants a tree of a kind, as fit for its spot as {@code fitness} says, born at a step. */
  void plant(float x, float z, int kind, double fitness, int bornAt) {
    int slot = trees.add(x, z);
    trees.id[slot] = planted++;
    trees.y[slot] = site.landscape().ground().heightAt(x, z);
    trees.kind[slot] = kind;
    trees.bornAt[slot] = bornAt;
    double luck = 2 * Rng.unit(Rng.hash(seed, trees.id[slot], 0)) - 1;
    trees.endsAt[slot] =
        bornAt
            + Math.max(
                1,
                WindField.steps(lifetime * kinds.get(kind).lifetime * (1 + lifetimeSpread * luck)));
    trees.dueAt[slot] = bornAt * WindField.STEP_SECONDS + seedingAge;
    trees.size[slot] = (float) (STUNTED + (1 - STUNTED) * fitness);
    trees.fullCrown[slot] = (float) (trees.size[slot] * kinds.get(kind).crownRadius);
  }

  /** Metres to the nearest tree; past the reach, only known to be more. Safe on several threads. */
  double distanceToNearest(float x, float z, double reach) {
    return Math.sqrt(trees.spots.squaredToNearest(x, z, reach));
  }

  /** The shade at a spot, from 0 to 1, of the crowns that are wider than {@code ownCrown}. */
  double shade(float x, float z, double ownCrown, int step) {
    double shade = 0;
    for (int i = trees.spots.search(x, z, shadeReach) - 1; i >= 0 && shade < 1; i--) {
      int slot = trees.spots.found(i);
      double squared = trees.spots.squaredDistance(slot, x, z);
      if (squared < 4.0 * trees.fullCrown[slot] * trees.fullCrown[slot]) {
        double crown = crown(slot, step);
        shade += crown > ownCrown ? Tree.shade(crown, Math.sqrt(squared)) : 0;
      }
    }
    return Math.min(1, shade);
  }

  /** Applies the cost of shade, kills the trees whose time has come, and fells old snags. */
  void age(int step) {
    for (int slot = step % SHADE_STEPS; competition > 0 && slot < trees.used; slot += SHADE_STEPS) {
      if (trees.taken(slot) && trees.deadGrowth[slot] == 0) {
        suppress(slot, step);
      }
    }
    for (int slot = 0; slot < trees.used; slot++) {
      if (trees.endsAt[slot] <= step) {
        end(slot, step);
      }
    }
  }

  private void suppress(int slot, int step) {
    double shade = shade(trees.spots.x(slot), trees.spots.z(slot), crown(slot, step), step);
    double strain =
        Math.min(1, competition * shade * (1.25 - kinds.get(trees.kind[slot]).shade.high()));
    trees.endsAt[slot] -= (int) (SHADE_AGEING * strain * SHADE_STEPS);
    if (growth(slot, step) < 1) {
      // It is set back by the time just past, but never so far that it shrinks below a seedling.
      double grown = (step - trees.bornAt[slot]) * WindField.STEP_SECONDS - trees.growthDelay[slot];
      trees.growthDelay[slot] +=
          (float) (strain * Math.min(grown, SHADE_STEPS * WindField.STEP_SECONDS));
    }
  }

  private void end(int slot, int step) {
    double growth = growth(slot, step);
    if (trees.deadGrowth[slot] > 0
        || snagSteps == 0
        || growth < SNAG_GROWTH
        || kinds.get(trees.kind[slot]).species.snag().isEmpty()) {
      trees.remove(slot);
    } else {
      trees.deadGrowth[slot] = (float) growth;
      trees.fullCrown[slot] = 0;
      trees.dueAt[slot] = Double.POSITIVE_INFINITY;
      trees.endsAt[slot] = step + snagSteps;
    }
  }

  /**
   * Picks at random up to {@code most} of the trees that are due to shed a seed, hands each one's
   * slot to {@code shed}, and makes it wait. The rest stay due.
   */
  void pickParents(int step, int most, double interval, Rng rng, IntConsumer shed) {
    double now = step * WindField.STEP_SECONDS;
    if (due.length < trees.used) {
      due = new int[trees.id.length];
    }
    int count = 0;
    for (int slot = 0; slot < trees.used; slot++) {
      due[count] = slot;
      count += trees.dueAt[slot] <= now ? 1 : 0;
    }
    for (int picked = 0; picked < most && count > 0; ) {
      int index = rng.nextInt(count);
      int slot = due[index];
      due[index] = due[--count];
      // Counting from when it was due keeps an interval that is no whole number of steps.
      trees.dueAt[slot] =
          Math.max(trees.dueAt[slot], now - WindField.STEP_SECONDS) + interval / mostSeeds;
      // Trees are picked equally often and the less fertile skip some turns, so that fertility
      // still counts when max_seeds limits the seeds.
      double fertility = kinds.get(trees.kind[slot]).seeds / mostSeeds;
      if (fertility == 1 || rng.chance(fertility)) {
        shed.accept(slot);
        picked++;
      }
    }
  }

  Stand snapshot(int step) {
    List<Tree> standing = new ArrayList<>(trees.count);
    for (int slot = 0; slot < trees.used; slot++) {
      if (trees.taken(slot)) {
        standing.add(tree(slot, step));
      }
    }
    return new Stand(site.area(), standing);
  }

  private Tree tree(int slot, int step) {
    SiteSpecies kind = kinds.get(trees.kind[slot]);
    long luck = Rng.hash(seed, trees.id[slot], 1);
    boolean dead = trees.deadGrowth[slot] > 0;
    double growth = growth(slot, step);
    float x = trees.spots.x(slot);
    float z = trees.spots.z(slot);
    return new Tree(
        trees.id[slot],
        dead ? Tree.SNAG : kind.species.name(),
        dead ? kind.species.snag() : kind.prototype(luck).grammar(),
        x,
        trees.y[slot],
        z,
        (float) ((step - trees.bornAt[slot]) * WindField.STEP_SECONDS),
        (float) growth,
        (float) (growth * kind.height * trees.size[slot] * kind.size(luck) * (dead ? 0.75 : 1)),
        (float) crown(slot, step));
  }

  private double growth(int slot, int step) {
    double grown = (step - trees.bornAt[slot]) * WindField.STEP_SECONDS - trees.growthDelay[slot];
    return trees.deadGrowth[slot] > 0
        ? trees.deadGrowth[slot]
        : Math.min(1, SEEDLING + growthPerSecond * grown);
  }

  private double crown(int slot, int step) {
    return growth(slot, step) * trees.fullCrown[slot];
  }
}
