package dev.understory.forest;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;

/** Makes the plants of the placers that have no life cycle, and gathers them into a stand. */
final class StandBuilder {
  static final Param.Real YOUNG =
      Param.real("young", "", 0, 1, 0.2, "Share of the plants that are not yet grown");

  /**
   * A plant that may yet be refused its spot.
   *
   * @param size its size over its species' own, growth included
   */
  record Seedling(SiteSpecies kind, String grammar, double growth, double size) {
    double colliderRadius() {
      return kind.colliderRadius * size;
    }
  }

  private final Site site;
  private final double young;
  private final Rng rng;
  private final double[] weights;
  private final List<Tree> trees = new ArrayList<>();

  StandBuilder(Site site, Settings settings, Rng rng) {
    this.site = site;
    this.rng = rng;
    young = settings.get(YOUNG);
    weights = new double[site.kinds().size()];
  }

  /** How well the best of the site's kinds does at a spot; 0 where no plant may stand. */
  double suitability(double x, double z) {
    if (!site.allows(x, z)) {
      return 0;
    }
    double shade = site.shadeAt(x, z);
    double best = 0;
    for (int i = 0; i < weights.length; i++) {
      double fitness = site.fitness(site.kinds().get(i), x, z, shade);
      weights[i] = fitness * site.kinds().get(i).seeds;
      best = Math.max(best, fitness);
    }
    return best;
  }

  /** One of the kinds for a spot, drawn by fitness and number of seeds. */
  SiteSpecies kindFor(double x, double z) {
    if (suitability(x, z) == 0) {
      Arrays.setAll(weights, i -> site.kinds().get(i).seeds);
    }
    double lot = rng.nextDouble() * Arrays.stream(weights).sum();
    int chosen = 0;
    for (int i = 0; i < weights.length && lot >= 0; i++) {
      chosen = weights[i] > 0 ? i : chosen;
      lot -= weights[i];
    }
    return site.kinds().get(chosen);
  }

  /** Whether a seed of any kind takes at a spot. */
  boolean germinates(double x, double z) {
    return rng.chance(suitability(x, z));
  }

  Seedling raise(SiteSpecies kind) {
    long luck = rng.nextLong();
    double growth = rng.chance(young) ? rng.between(0.3, 1) : 1;
    return new Seedling(kind, kind.prototype(luck).grammar(), growth, growth * kind.size(luck));
  }

  /** Plants a plant of a kind that suits the spot. */
  void plant(float x, float z) {
    plant(raise(kindFor(x, z)), x, z);
  }

  Tree plant(Seedling seedling, float x, float z) {
    Limits.checkTrees(trees.size() + 1L);
    SiteSpecies kind = seedling.kind();
    Tree tree =
        new Tree(
            trees.size(),
            kind.species.name(),
            seedling.grammar(),
            x,
            site.landscape().ground().heightAt(x, z),
            z,
            0,
            (float) seedling.growth(),
            (float) (seedling.size() * kind.height),
            (float) (seedling.size() * kind.crownRadius));
    trees.add(tree);
    return tree;
  }

  /** A run that makes {@code attempts} numbered attempts at planting, in a hundred steps or so. */
  Run<Stand> run(long attempts, LongConsumer attempt) {
    if (attempts > 50L * Limits.TREES) {
      throw new BadInputException(
          "these settings would try "
              + attempts
              + " spots, far past the limit of "
              + Limits.TREES
              + " trees; space the plants wider, or make the area smaller");
    }
    long batch = Math.max(1, attempts / 100);
    return new Run<>() {
      private long made;

      @Override
      public boolean done() {
        return made == attempts;
      }

      @Override
      public void step() {
        for (long end = Math.min(attempts, made + batch); made < end; made++) {
          attempt.accept(made);
        }
      }

      @Override
      public double progress() {
        return done() ? 1 : (double) made / attempts;
      }

      @Override
      public Stand snapshot() {
        return stand();
      }
    };
  }

  Stand stand() {
    return new Stand(site.area(), trees);
  }
}
