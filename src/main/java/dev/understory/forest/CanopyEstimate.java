package dev.understory.forest;

import dev.understory.terrain.Area;
import java.util.List;

/**
 * The canopy that a map's {@link ForestTiles} will have, for painting it where none has been sown.
 * The pattern is the site's, and how thick the placer plants is measured on a stand of its own.
 */
public final class CanopyEstimate {
  private static final int SAMPLES_PER_SIDE = 96;

  /** Layers of crowns in a full forest, if the stand has too little of one to tell. */
  private static final double USUAL_LAYERS = 0.5;

  private final Site site;
  private final double layers;

  /** For a site whose extent is the map, and some of its trees. */
  public CanopyEstimate(Site site, Stand sample) {
    this.site = site;
    Area area = sample.area();
    double[] shares = new double[site.kinds().size()];
    double fullness = 0;
    for (int row = 0; row < SAMPLES_PER_SIDE; row++) {
      for (int column = 0; column < SAMPLES_PER_SIDE; column++) {
        double x = area.west() + area.width() * (column + 0.5) / SAMPLES_PER_SIDE;
        double z = area.north() + area.depth() * (row + 0.5) / SAMPLES_PER_SIDE;
        fullness += fullness(x, z, shares) / (SAMPLES_PER_SIDE * SAMPLES_PER_SIDE);
      }
    }
    double crowns = 0;
    for (Tree tree : sample.trees()) {
      crowns += Math.PI * tree.crownRadius() * tree.crownRadius();
    }
    layers = fullness < 0.01 ? USUAL_LAYERS : crowns / area.width() / area.depth() / fullness;
  }

  /** The species, in the order of the shares. */
  public List<Species> species() {
    return site.inputs().species();
  }

  /**
   * The area of the crowns round a spot over that of the ground. It passes 1 where they overlap.
   *
   * @param shares is filled with each species' share of them, unless there are none
   */
  public double crownsAt(double x, double z, double[] shares) {
    return layers * fullness(x, z, shares);
  }

  /** The same for dry ground whose height and slope are known, which is several times faster. */
  public double crownsAt(double x, double z, double height, double slope, double[] shares) {
    return site.bears(x, z, slope)
        ? layers * fullness(site.mosaic().at(x, z, height, slope), shares)
        : 0;
  }

  private double fullness(double x, double z, double[] shares) {
    return site.bears(x, z) ? fullness(site.mosaic().at(x, z), shares) : 0;
  }

  private static double fullness(StandMosaic.Conditions here, double[] shares) {
    double sum = 0;
    double best = 0;
    for (int i = 0; i < shares.length; i++) {
      // A species that is less fit has both fewer trees and smaller ones.
      shares[i] = here.fitness()[i] * here.fitness()[i];
      sum += shares[i];
      best = Math.max(best, here.fitness()[i]);
    }
    for (int i = 0; i < shares.length && sum > 0; i++) {
      shares[i] /= sum;
    }
    return best * here.stocking() * here.maturity() * here.maturity();
  }
}
