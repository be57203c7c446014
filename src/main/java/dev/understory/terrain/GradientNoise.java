package dev.understory.terrain;

import dev.understory.core.Rng;

/** Perlin's gradient noise in the plane (Improving Noise, 2002), from about -1 to 1. */
public final class GradientNoise {
  private static final int DIRECTIONS = 64;
  private static final float[] GRADIENT_X = new float[DIRECTIONS];
  private static final float[] GRADIENT_Z = new float[DIRECTIONS];

  static {
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * (i + 0.5) / DIRECTIONS;
      GRADIENT_X[i] = (float) (Math.sqrt(2) * StrictMath.cos(angle));
      GRADIENT_Z[i] = (float) (Math.sqrt(2) * StrictMath.sin(angle));
    }
  }

  private final long seed;
  private final double frequency;
  // The noise is zero on its lattice; a random shift keeps octaves from being zero together.
  private final double shiftX;
  private final double shiftZ;

  /** Noise with {@code frequency} lattice cells to a unit of length. */
  public GradientNoise(Rng rng, double frequency) {
    this.frequency = frequency;
    seed = rng.nextLong();
    shiftX = rng.nextDouble();
    shiftZ = rng.nextDouble();
  }

  /** The noise at a spot. */
  public float at(double x, double z) {
    double u = u(x);
    double v = v(z);
    long i = (long) Math.floor(u);
    long j = (long) Math.floor(v);
    float east = (float) (u - i);
    float south = (float) (v - j);
    float top = lerp(dot(i, j, east, south), dot(i + 1, j, east - 1, south), fade(east));
    float bottom =
        lerp(dot(i, j + 1, east, south - 1), dot(i + 1, j + 1, east - 1, south - 1), fade(east));
    return lerp(top, bottom, fade(south));
  }

  /** A place along x in lattice cells. */
  double u(double x) {
    return x * frequency + shiftX;
  }

  double v(double z) {
    return z * frequency + shiftZ;
  }

  /** Which gradient a lattice point has. */
  int direction(long i, long j) {
    return (int) Rng.hash(seed, i, j) & (DIRECTIONS - 1);
  }

  static float gradientX(int direction) {
    return GRADIENT_X[direction];
  }

  static float gradientZ(int direction) {
    return GRADIENT_Z[direction];
  }

  private float dot(long i, long j, float x, float z) {
    int direction = direction(i, j);
    return gradientX(direction) * x + gradientZ(direction) * z;
  }

  static float fade(float t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
  }

  static float lerp(float from, float to, float t) {
    return from + t * (to - from);
  }
}
