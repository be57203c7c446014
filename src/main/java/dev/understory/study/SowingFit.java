package dev.understory.study;

import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.forest.PlacerInputs;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Site;
import dev.understory.forest.Species;
import dev.understory.forest.Stand;
import dev.understory.forest.StandStatistics;
import dev.understory.level.Level;
import dev.understory.level.Section;
import dev.understory.terrain.Extent;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Perlin;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The seed agents' settings that grow a forest like a mapped stand. The search sees only the
 * stand's density, Clark-Evans index and L(r), and works in units of the mean spacing, so one
 * procedure serves saplings and old growth alike.
 *
 * @param spacing the stand's mean spacing, in metres
 * @param deadZone in spacings, as are the next two
 * @param dispersal the farthest that a seed flies
 */
record SowingFit(double spacing, double deadZone, double range, double dispersal) {
  /**
   * The side of the plot on which a candidate is grown, and of its measured middle, in spacings.
   */
  private static final double PLOT = 34;

  private static final double MIDDLE = 22;
  private static final double SECONDS_ALOFT = 2;
  private static final double[] DEAD_ZONES = {0, 0.15, 0.3, 0.45, 0.6, 0.72};
  private static final double[] RANGES = {0, 0.7, 1.4};
  private static final double[] DISPERSALS = {0.8, 1.6, 3, 5};
  private static final int ROUNDS = 4;

  /** Misses of these sizes weigh the same: in the index, in L over the spacing, and in density. */
  private static final double INDEX_UNIT = 0.015;

  private static final double L_UNIT = 0.08;
  private static final double DENSITY_UNIT = 0.05;

  /** Tries a coarse grid of candidates, then ever nearer neighbours of the best. */
  static SowingFit to(StandStatistics stand, Work work) {
    double spacing = stand.meanSpacing();
    LossFunction lossFunction = new LossFunction(stand);
    List<SowingFit> candidates = new ArrayList<>();
    for (double deadZone : DEAD_ZONES) {
      for (double range : RANGES) {
        Arrays.stream(DISPERSALS)
            .forEach(
                dispersal -> candidates.add(new SowingFit(spacing, deadZone, range, dispersal)));
      }
    }
    work.report("Fitting", 0);
    SowingFit best = lossFunction.best(candidates, 2, work);
    for (int round = 1; round <= ROUNDS; round++) {
      work.report("Fitting", round / (ROUNDS + 1.0));
      best = lossFunction.best(best.neighbours(1 / (1.0 + round)), 2 + round, work);
    }
    return best;
  }

  /** Itself and the candidates up to a share of a coarse step away. */
  private List<SowingFit> neighbours(double share) {
    List<SowingFit> near = new ArrayList<>();
    for (int i = 0; i < 27; i++) {
      int dead = i % 3 - 1;
      int inhibition = i / 3 % 3 - 1;
      int flight = i / 9 - 1;
      near.add(
          new SowingFit(
              spacing,
              Math.max(0, deadZone + 0.15 * share * dead),
              Math.max(0, range + 0.7 * share * inhibition),
              Math.min(5, dispersal * StrictMath.pow(2, share * flight))));
    }
    return near.stream().distinct().toList();
  }

  double treesPerHectare() {
    return 10_000 / (spacing * spacing);
  }

  /**
   * Forest settings for any size: founders all over the area, then three generations under a bound
   * on the density, so that the pattern comes from the seeds and not from the founders.
   */
  Settings settings() {
    double height = Math.min(Species.HEIGHT.fallback(), 4 * spacing);
    return Settings.DEFAULTS
        .with(SeedAgents.DEAD_ZONE, rounded(deadZone * spacing))
        .with(SeedAgents.RANGE, rounded(range * spacing))
        .with(SeedAgents.WANDER, rounded(dispersal * spacing / SECONDS_ALOFT))
        .with(SeedAgents.STOCKING, rounded(treesPerHectare()))
        .with(SeedAgents.FOUNDERS, rounded(treesPerHectare()))
        .with(SeedAgents.WIND_WEIGHT, rounded(0.002 * spacing))
        .with(SeedAgents.RELEASE_LOW, 0.0)
        .with(SeedAgents.RELEASE_HIGH, rounded(height))
        .with(SeedAgents.FALL, rounded(height / SECONDS_ALOFT))
        .with(SeedAgents.DURATION, 30.0)
        .with(SeedAgents.LIFETIME, 10.0)
        .with(SeedAgents.GROWTH_TIME, 2.0)
        .with(SeedAgents.SEEDING_AGE, 1.0)
        .with(SeedAgents.MAX_SEEDS, Limits.SEEDS_IN_FLIGHT)
        .with(SeedAgents.COHESION, 0.0)
        .with(SeedAgents.NEIGHBOUR_RADIUS, SeedAgents.NEIGHBOUR_RADIUS.max())
        .with(SeedAgents.COMPETITION, 0.0)
        .with(SeedAgents.SNAG_TIME, 0.0)
        .with(Site.SPECIES, List.of("scots-pine"))
        .with(Site.RAGGED_EDGE, 0.0)
        .with(Site.CLEARING, 0.0)
        .with(PlacerInputs.ECOLOGY, 0.0)
        .with(PlacerInputs.SCALE, rounded(height / Species.HEIGHT.fallback()));
  }

  /** A level of some 20,000 such trees, on gently rolling, dry ground. */
  Level level(String name, long seed) {
    double side = rounded(Math.min(1600, 145 * spacing));
    Settings terrain =
        Settings.DEFAULTS
            .with(Extent.WIDTH, 513)
            .with(Extent.HEIGHT, 513)
            .with(Extent.CELL_SIZE, rounded(Math.max(0.5, side / 256)))
            .with(Perlin.AMPLITUDE, 12.0)
            .with(Landscape.WATER_LEVEL, OptionalDouble.of(-100));
    return new Level(name, seed)
        .with(Section.TERRAIN, terrain)
        .with(Section.FOREST, settings().with(Site.SIZE, side));
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(4)).doubleValue();
  }

  /** Scores candidates against a stand's statistics. */
  private static final class LossFunction {
    private final FlatPlot plot;
    private final double spacing;
    private final double index;
    private final double[] radii;
    private final double[] l;

    LossFunction(StandStatistics stand) {
      spacing = stand.meanSpacing();
      plot = new FlatPlot(PLOT * spacing);
      // The corrected index, since the plot's middle has another shape than the stand's window.
      index = stand.clarkEvansDonnelly();
      radii = stand.radii(8, 3 * spacing);
      l = stand.lFunction(radii);
    }

    SowingFit best(List<SowingFit> candidates, int runs, Work work) {
      double[] losses = new double[candidates.size()];
      work.forEach(losses.length, i -> losses[i] = loss(candidates.get(i), runs));
      return candidates.get(
          IntStream.range(0, losses.length)
              .boxed()
              .min(Comparator.comparingDouble(i -> losses[i]))
              .orElseThrow());
    }

    private double loss(SowingFit candidate, int runs) {
      double indexMiss = 0;
      double densityMiss = 0;
      double[] lMiss = new double[radii.length];
      for (int run = 0; run < runs; run++) {
        // All candidates get the same streams, which no final simulation uses.
        Stand grown = plot.grow(new SeedAgents(), candidate.settings(), new Rng(run).fork("fit"));
        StandStatistics middle = FlatPlot.middle(grown, MIDDLE * spacing, MIDDLE * spacing);
        if (middle.trees() < 2) {
          return Double.POSITIVE_INFINITY;
        }
        indexMiss += (middle.clarkEvansDonnelly() - index) / runs;
        densityMiss += (middle.trees() / (MIDDLE * MIDDLE) - 1) / runs;
        double[] grownL = middle.lFunction(radii);
        Arrays.setAll(lMiss, i -> lMiss[i] + (grownL[i] - l[i]) / runs);
      }
      return square(indexMiss / INDEX_UNIT)
          + square(densityMiss / DENSITY_UNIT)
          + Arrays.stream(lMiss)
              .map(miss -> square(miss / spacing / L_UNIT))
              .average()
              .orElseThrow();
    }

    private static double square(double value) {
      return value * value;
    }
  }
}
