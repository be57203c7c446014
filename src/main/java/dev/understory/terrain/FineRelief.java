package dev.understory.terrain;

import dev.understory.core.Rng;

/**
 * The relief that a coarse grid cannot hold: gullies that run down the slopes, ledges and crags on
 * cliffs, and hummocks on the flat. All of it averages to nothing, and none is wider than a cell or
 * two, so the grid's shape stays.
 */
final class FineRelief {
  private static final double WIDEST_GULLY = 150;
  private static final double NARROWEST_GULLY = 6;

  /** A gully's depth over its spacing, on a slope of 35 degrees. */
  private static final double GULLY_DEPTH = 0.062;

  private final double amount;
  private final long seed;
  private final double widestGully;
  private final double gullyDepth;
  private final double stratum;
  private final double crag;
  private final double hummock;
  private final GradientNoise folds;
  private final GradientNoise crags;
  private final GradientNoise hummocks;

  /** For a grid of cells so many metres wide, with {@code amount} times the usual relief. */
  FineRelief(double cell, double amount, Rng rng) {
    this.amount = amount;
    seed = rng.fork("gullies").nextLong();
    widestGully = Math.min(WIDEST_GULLY, 1.7 * cell);
    // A finer survey has caught more of the gullies itself.
    gullyDepth = GULLY_DEPTH * Math.min(1, 0.35 + cell / 60);
    stratum = Math.min(34, 0.5 * cell);
    crag = Math.min(17, cell);
    hummock = Math.min(29, 1.2 * cell);
    folds = new GradientNoise(rng.fork("folds"), 1 / (7 * stratum));
    crags = new GradientNoise(rng.fork("crags"), 1 / crag);
    hummocks = new GradientNoise(rng.fork("hummocks"), 1 / hummock);
  }

  /**
   * Metres to add to ground of this height, which rises by so much a metre to the east and south.
   */
  double at(double x, double z, double height, double east, double south) {
    double slope = Math.sqrt(east * east + south * south);
    double relief = slope > 0.05 ? gullies(x, z, east, south, slope) : 0;
    // Scree lies at the angle of repose, just short of the cliffs. It stays smooth, and so what
    // could
    // be climbed without the relief mostly still can.
    double cliff = Ramp.between(0.88, 1.25, slope);
    relief *= 1 - 0.8 * (Ramp.between(0.55, 0.78, slope) - cliff);
    if (cliff > 0) {
      double layer = (height + relief) / stratum + 0.9 * folds.at(x, z);
      double ledges = stratum * (0.11 * wave(layer) + 0.02 * wave(3.3 * layer));
      double blocks = 0.2 * (0.3 - Math.abs(crags.at(x, z))) + 0.045 * crags.at(2.9 * z, 2.9 * x);
      relief += cliff * (ledges + crag * blocks);
    }
    double bumps =
        0.021 * hummocks.at(x, z)
            + 0.007 * hummocks.at(2.7 * z + x, 2.7 * x - z)
            + 0.0025 * hummocks.at(7 * x - 3 * z, 7 * z + 3 * x);
    return amount * (relief + hummock * bumps);
  }

  /**
   * Stripes along the slope, in octaves. Each corner of a lattice sets their phase near it, and
   * each octave runs down the sides of the one before, so that they branch.
   */
  private double gullies(double x, double z, double riseEast, double riseSouth, double slope) {
    double east = riseEast;
    double south = riseSouth;
    double depth =
        gullyDepth * Ramp.between(0.05, 0.3, slope) * Math.min(3, 0.3 + slope + slope * slope / 2);
    // Some slopes are deeply cut and some hardly, or all would look combed.
    depth *= Math.max(0.15, 0.85 + 1.1 * folds.at(0.55 * z, 0.55 * x));
    double sum = 0;
    long octave = seed;
    for (double spacing = widestGully; spacing >= NARROWEST_GULLY; spacing /= 2.3) {
      double length = Math.sqrt(east * east + south * south + 0.002);
      double acrossX = -south / length;
      double acrossZ = east / length;
      double u = x / (1.3 * spacing);
      double v = z / (1.3 * spacing);
      long column = (long) Math.floor(u);
      long row = (long) Math.floor(v);
      double shareX = Ramp.between(0, 1, u - column);
      double shareZ = Ramp.between(0, 1, v - row);
      double value = 0;
      double tilt = 0;
      for (int corner = 0; corner < 4; corner++) {
        long i = column + (corner & 1);
        long j = row + (corner >> 1);
        double weight = (i == column ? 1 - shareX : shareX) * (j == row ? 1 - shareZ : shareZ);
        double phase =
            1.3 * ((u - i) * acrossX + (v - j) * acrossZ) + Rng.unit(Rng.hash(octave, i, j));
        value += weight * wave(phase);
        tilt += weight * wave(phase - 0.25);
      }
      sum += depth * spacing * value;
      east -= 6 * depth * tilt * acrossX;
      south -= 6 * depth * tilt * acrossZ;
      depth *= 0.72;
      octave++;
    }
    return sum;
  }

  /** Much like the cosine of so many turns, and the same on every machine. */
  private static double wave(double turns) {
    double t = Math.abs(2 * (turns - Math.floor(turns)) - 1);
    return 2 * t * t * (3 - 2 * t) - 1;
  }
}
