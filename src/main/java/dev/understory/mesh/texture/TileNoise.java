package dev.understory.mesh.texture;

import dev.understory.core.Rng;

/** Noise that repeats over 0 to 1 in both directions, on a lattice of whole cells. */
final class TileNoise {
  private static final int SIDE = 128;

  /**
   * The nearest of a set of scattered points (Worley 1996).
   *
   * @param border how much farther the second nearest is, in cells: 0 between two points
   * @param shade a random number from 0 to 1 that belongs to the point
   */
  record Cell(double distance, double border, double shade) {}

  private final float[] lattice = new float[SIDE * SIDE];

  TileNoise(long seed) {
    Rng rng = new Rng(seed);
    for (int i = 0; i < lattice.length; i++) {
      lattice[i] = (float) rng.nextDouble();
    }
  }

  /** Octaves of smooth noise, from 0 to 1 round a mean of one half. */
  double clouds(double u, double v, int across, int up, int octaves) {
    double sum = 0;
    double weights = 0;
    double weight = 1;
    for (int octave = 0; octave < octaves; octave++) {
      sum += weight * smooth(u, v, across << octave, up << octave);
      weights += weight;
      weight *= 0.6;
    }
    return sum / weights;
  }

  Cell cell(double u, double v, int across, int up) {
    int column = (int) Math.floor(u * across);
    int row = (int) Math.floor(v * up);
    double nearest = 9;
    double second = 9;
    double shade = 0;
    for (int y = row - 1; y <= row + 1; y++) {
      for (int x = column - 1; x <= column + 1; x++) {
        int i = Math.floorMod(x, across);
        int j = Math.floorMod(y, up);
        double dx = x + at(i, j) - u * across;
        double dy = y + at(i + 41, j + 17) - v * up;
        double squared = dx * dx + dy * dy;
        if (squared < nearest) {
          second = nearest;
          nearest = squared;
          shade = at(i + 77, j + 59);
        } else if (squared < second) {
          second = squared;
        }
      }
    }
    return new Cell(Math.sqrt(nearest), Math.sqrt(second) - Math.sqrt(nearest), shade);
  }

  /** 0 up to {@code low}, 1 from {@code high}, and smooth between. */
  static double ramp(double low, double high, double value) {
    double t = Math.max(0, Math.min(1, (value - low) / (high - low)));
    return t * t * (3 - 2 * t);
  }

  private double smooth(double u, double v, int across, int up) {
    double x = (u - Math.floor(u)) * across;
    double y = (v - Math.floor(v)) * up;
    int left = (int) x;
    int low = (int) y;
    int right = left + 1 >= across ? 0 : left + 1;
    int high = low + 1 >= up ? 0 : low + 1;
    double s = (x - left) * (x - left) * (3 - 2 * (x - left));
    double t = (y - low) * (y - low) * (3 - 2 * (y - low));
    // Each lattice size reads its own part of the table, or octaves would echo each other.
    int shift = 7 * across;
    return (at(left + shift, low) * (1 - s) + at(right + shift, low) * s) * (1 - t)
        + (at(left + shift, high) * (1 - s) + at(right + shift, high) * s) * t;
  }

  private double at(int x, int y) {
    return lattice[(y & (SIDE - 1)) * SIDE + (x & (SIDE - 1))];
  }
}
