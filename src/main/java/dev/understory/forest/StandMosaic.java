package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.terrain.GradientNoise;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Ramp;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pattern of a forest that covers its map, at scales above a tile's: stands of different age
 * and species, glades, bogs, bare ridges and the tree line. It is a function of the place alone, so
 * tiles agree on it without knowing each other, and it can be painted where no tile has been sown.
 */
final class StandMosaic {
  /**
   * What the pattern holds for one spot.
   *
   * @param stocking the share of a full forest's trees that stand here, from 0 to 1
   * @param maturity the size of its trees over that of grown ones, above 0 and up to 1
   * @param fitness how well each of the site's kinds does here under open sky, from 0 to 1
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Conditions(double stocking, double maturity, double[] fitness) {}

  /** What is left of a species' fitness in a stand that another one holds. */
  private static final double MINORITY = 0.3;

  /** Moisture above this rank counts half, so that valley floors are wooded and not drowned. */
  private static final double DAMP = 0.7;

  /** No glade, bog or young stand is nearer to the start, so that a walk begins among trees. */
  private static final double OLD_GROWTH_METRES = 120;

  private final Landscape land;
  private final Habitat habitat;
  private final List<SiteSpecies> kinds;
  private final double ecology;

  /** The distance to the ground by which a ridge is judged, in metres. */
  private final double ridgeReach;

  private final GradientNoise regions;
  private final GradientNoise ages;
  private final GradientNoise soils;
  private final GradientNoise glades;
  private final GradientNoise groves;
  private final GradientNoise fringes;
  private final List<GradientNoise> dominance;

  StandMosaic(Landscape land, Habitat habitat, List<SiteSpecies> kinds, double ecology, Rng rng) {
    this.land = land;
    this.habitat = habitat;
    this.kinds = kinds;
    this.ecology = ecology;
    ridgeReach = Math.max(110, 2.5 * land.ground().cellSize());
    regions = noise(rng, "regions", 2700);
    ages = noise(rng, "ages", 730);
    soils = noise(rng, "soils", 510);
    glades = noise(rng, "glades", 310);
    groves = noise(rng, "groves", 137);
    fringes = noise(rng, "fringes", 47);
    dominance =
        IntStream.range(0, kinds.size())
            .mapToObj(kind -> noise(rng.fork(kind), "dominance", 390))
            .toList();
  }

  private static GradientNoise noise(Rng rng, String name, double metres) {
    return new GradientNoise(rng.fork(name), 1 / metres);
  }

  Conditions at(double x, double z) {
    return at(x, z, land.ground().heightAt(x, z), land.ground().slopeAt(x, z));
  }

  /** The same where the ground's height and slope are known. */
  Conditions at(double x, double z, double height, double slope) {
    double region = regions.at(x, z);
    double grove = groves.at(x, z);
    double fringe = fringes.at(x, z);
    // Bending the broad patterns by the fine ones hides their lattices and frays their edges.
    double bentX = x + 70 * grove + 400 * region;
    double bentZ = z + 30 * fringe - 50 * grove;
    double glade = glades.at(bentX, bentZ);

    double wetness = land.water().moistureAt(x, z);
    double ridge = ridge(x, z, height);
    // The tree line climbs in sheltered gullies and drops on windswept spurs.
    double altitude = clamp(1.12 * habitat.altitude(height) + 0.25 * ridge + 0.04 * grove);
    double soil = clamp(wetness + 0.45 * soils.at(bentX, bentZ) + 0.1 * grove - 0.6 * ridge);
    double moisture = soil < DAMP ? soil : (soil + DAMP) / 2;

    double[] fitness = new double[kinds.size()];
    double best = 0;
    for (int i = 0; i < fitness.length; i++) {
      SiteSpecies kind = kinds.get(i);
      fitness[i] = kind.moisture.of(moisture) * kind.slope.of(slope) * kind.altitude.of(altitude);
      best = Math.max(best, fitness[i]);
    }
    favourOne(fitness, bentX, bentZ);

    double wild = Ramp.between(OLD_GROWTH_METRES, 3 * OLD_GROWTH_METRES, fromStart(x, z));
    double open =
        Ramp.between(0.36, 0.5, 0.7 * glade + 0.25 * grove + 0.15 * fringe + 0.35 * region);
    double bog =
        Ramp.between(0.88, 0.94, wetness - 0.2 * glade + 0.04 * fringe)
            * (1 - Ramp.between(0.04, 0.1, slope));
    double bare = Ramp.between(0.13, 0.24, ridge + 0.16 * (altitude - 0.5) + 0.04 * fringe);
    double dry = Ramp.between(0, 0.9, region + 0.5 * grove + 0.8 * (0.5 - wetness));
    double young = Ramp.between(0.24, 0.34, ages.at(bentX, bentZ) + 0.1 * fringe);
    double stocking =
        Ramp.between(0.05, 0.8, best)
            * (1 - 0.45 * dry)
            * (1 - wild * open)
            * (1 - 0.93 * wild * bog)
            * (1 - wild * bare)
            * (1 - Ramp.between(0.85, 1.4, broadSlope(x, z)));
    double maturity = (1 - 0.42 * wild * young) * (1 - 0.5 * wild * Math.max(bog, bare));
    return new Conditions(withEcology(stocking), withEcology(maturity), fitness);
  }

  /** Of the kinds that suit a spot, the one whose stand it is keeps its fitness. */
  private void favourOne(double[] fitness, double x, double z) {
    double[] claims = new double[fitness.length];
    double strongest = Double.MIN_NORMAL;
    for (int i = 0; i < claims.length; i++) {
      double claim = Math.max(0.1, 1 + 1.5 * dominance.get(i).at(x, z));
      claims[i] = fitness[i] * claim * claim * claim;
      strongest = Math.max(strongest, claims[i]);
    }
    for (int i = 0; i < claims.length; i++) {
      fitness[i] = withEcology(fitness[i] * (MINORITY + (1 - MINORITY) * claims[i] / strongest));
    }
  }

  /** How far a spot stands over the ground round it, as rise over run; negative in a valley. */
  private double ridge(double x, double z, double height) {
    double around =
        (double) land.broadHeightAt(x - ridgeReach, z)
            + land.broadHeightAt(x + ridgeReach, z)
            + land.broadHeightAt(x, z - ridgeReach)
            + land.broadHeightAt(x, z + ridgeReach);
    return (height - around / 4) / ridgeReach;
  }

  /** The slope of the hillside, by which a ledge on a cliff is no level ground. */
  private double broadSlope(double x, double z) {
    double reach = Math.max(10, land.ground().cellSize() / 2);
    double here = land.broadHeightAt(x, z);
    double east = land.broadHeightAt(x + reach, z) - here;
    double south = land.broadHeightAt(x, z + reach) - here;
    return Math.sqrt(east * east + south * south) / reach;
  }

  private double fromStart(double x, double z) {
    double east = x - land.start().x();
    double south = z - land.start().z();
    return Math.sqrt(east * east + south * south);
  }

  private double withEcology(double share) {
    return 1 - ecology * (1 - share);
  }

  private static double clamp(double share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }
}
