package dev.understory.mesh.texture;

import dev.understory.core.Rng;
import java.util.Arrays;

/** Noise that repeats over 0 to 1 in both directions, on a lattice of whole cells. */
final class TileNoise {
  private static final int SIDE = 128;

  /** An octave's weight over that of the one before. */
  private static final float PERSISTENCE = 0.6f;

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

  /**
   * Octaves of smooth noise for each pixel of a picture, row after row, from 0 to 1 round a mean of
   * one half. The first octave has so many cells across and up.
   */
  float[] field(int width, int height, int across, int up, int octaves) {
    float[] field = new float[width * height];
    float weight = (float) ((1 - PERSISTENCE) / (1 - StrictMath.pow(PERSISTENCE, octaves)));
    for (int octave = 0; octave < octaves; octave++) {
      add(field, width, across << octave, up << octave, weight);
      weight *= PERSISTENCE;
    }
    return field;
  }

  /** For a point that lies less than a tile outside it. */
  Cell cell(double u, double v, int across, int up) {
    double atX = (u + 2) * across;
    double atY = (v + 2) * up;
    double nearest = 9;
    double second = 9;
    double shade = 0;
    for (int y = (int) atY - 1; y <= (int) atY + 1; y++) {
      int j = y % up;
      for (int x = (int) atX - 1; x <= (int) atX + 1; x++) {
        int i = x % across;
        double dx = x + at(i, j) - atX;
        double dy = y + at(i + 41, j + 17) - atY;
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
    double share = (value - low) / (high - low);
    double t = share < 0 ? 0 : share > 1 ? 1 : share;
    return t * t * (3 - 2 * t);
  }

  /** Eases each row of the lattice out to the picture's width, and then between those rows. */
  private void add(float[] field, int width, int across, int up, float weight) {
    float[][] rows = new float[up][];
    Arrays.setAll(rows, row -> row(width, across, row));
    int height = field.length / width;
    for (int y = 0; y < height; y++) {
      double place = (y + 0.5) * up / height;
      int low = (int) place;
      float share = weight * (float) ramp(0, 1, place - low);
      blend(field, y * width, rows[low], weight - share, rows[(low + 1) % up], share);
    }
  }

  private float[] row(int width, int across, int row) {
    // Each lattice size reads its own part of the table, or octaves would echo each other.
    int shift = 7 * across;
    float[] values = new float[width];
    for (int x = 0; x < width; x++) {
      double place = (x + 0.5) * across / width;
      int left = (int) place;
      double share = ramp(0, 1, place - left);
      values[x] =
          (float)
              (at(left + shift, row) * (1 - share) + at((left + 1) % across + shift, row) * share);
    }
    return values;
  }

  private static void blend(
      float[] field, int first, float[] low, float ofLow, float[] high, float ofHigh) {
    for (int x = 0; x < low.length; x++) {
      field[first + x] += ofLow * low[x] + ofHigh * high[x];
    }
  }

  private double at(int x, int y) {
    return lattice[(y & (SIDE - 1)) * SIDE + (x & (SIDE - 1))];
  }
}
