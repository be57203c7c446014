package dev.understory.forest;

import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import java.util.OptionalDouble;

/** What the ground of a site offers a plant, each measure relative to the land around. */
final class Habitat {
  private static final int SAMPLES_PER_SIDE = 64;

  /** Lower hills than this reach no tree line. */
  private static final double LEAST_RELIEF = 70;

  /** The share of the relief at which the shipped pines have thinned to half. */
  private static final double TREE_LINE_SHARE = 0.76;

  /** Metres over a whole map's lowest ground that the tree line does not pass by itself. */
  private static final double HIGHEST_TREE_LINE = 2400;

  private final Landscape landscape;
  private final double lowest;
  private final double relief;
  private final double span;

  Habitat(Landscape landscape, Area area, OptionalDouble treeLine, boolean wholeMap) {
    this.landscape = landscape;
    double low = landscape.start().y();
    double high = low;
    for (int i = 0; i < SAMPLES_PER_SIDE * SAMPLES_PER_SIDE; i++) {
      int column = i % SAMPLES_PER_SIDE;
      int row = i / SAMPLES_PER_SIDE;
      double x = area.west() + area.width() * (column + 0.5) / SAMPLES_PER_SIDE;
      double z = area.north() + area.depth() * (row + 0.5) / SAMPLES_PER_SIDE;
      double height =
          Math.max(landscape.ground().heightAt(x, z), landscape.water().surfaceAt(x, z));
      low = Math.min(low, height);
      high = Math.max(high, height);
    }
    lowest = low;
    span = high - low;
    double highest = wholeMap ? HIGHEST_TREE_LINE / TREE_LINE_SHARE : Double.POSITIVE_INFINITY;
    // The start always lies well under the tree line, or a walk could begin with no tree in sight.
    relief =
        treeLine.isPresent()
            ? Math.max(1, treeLine.getAsDouble() - low) / TREE_LINE_SHARE
            : Math.max(
                Math.max(LEAST_RELIEF, Math.min(highest, high - low)),
                (landscape.start().y() - low) / 0.65);
  }

  /** The habitat suitability of a spot in some shade for a species, from 0 to 1. */
  double suitability(SiteSpecies kind, double x, double z, double shade) {
    double altitude = altitude(landscape.ground().heightAt(x, z));
    return kind.moisture.of(landscape.water().moistureAt(x, z))
        * kind.slope.of(landscape.ground().slopeAt(x, z))
        * kind.altitude.of(altitude)
        * kind.shade.of(shade);
  }

  /** A height as a share of the relief, from 0 to 1. */
  double altitude(double height) {
    return Math.max(0, Math.min(1, (height - lowest) / relief));
  }

  /** Snow lasts 500 m over the tree line of high mountains, and lies out of the reach of hills. */
  AltitudeZones zones() {
    double treeLine = lowest + TREE_LINE_SHARE * relief;
    return new AltitudeZones(
        (float) treeLine, (float) (treeLine + Math.max(500, 0.9 * (3000 - span))));
  }
}
