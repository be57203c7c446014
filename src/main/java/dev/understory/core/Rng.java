package dev.understory.core;

/**
 * A seeded random stream (SplitMix64; Steele, Lea and Flood 2014) that gives the same numbers on
 * every machine and JDK. Not safe to share between threads: {@link #fork} one for each task, or use
 * the stateless {@link #hash}.
 */
public final class Rng {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private final long origin;
  private long state;

  public Rng(long seed) {
    origin = mix(seed + GOLDEN_GAMMA);
    state = origin;
  }

  /** The stream of a named stage. It does not depend on what has been drawn from this one. */
  public Rng fork(String stage) {
    return new Rng(hash(origin, stage.hashCode(), stage.length()));
  }

  /** The stream of a numbered task. It does not depend on what has been drawn from this one. */
  public Rng fork(long index) {
    return new Rng(hash(origin, index, -1));
  }

  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Uniform from 0 up to, but not including, a positive {@code bound}. */
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive: " + bound);
    }
    return (int) (nextDouble() * bound);
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return unit(nextLong());
  }

  /** Uniform in [low, high). */
  public double between(double low, double high) {
    return low + (high - low) * nextDouble();
  }

  /** True with the given probability. */
  public boolean chance(double probability) {
    return nextDouble() < probability;
  }

  /** Random bits that depend on the arguments alone, so that the order of work cannot matter. */
  public static long hash(long seed, long a, long b) {
    return hash(hash(seed, a), b);
  }

  /** The same for one number. Hashing the result with a second one is the same as hashing both. */
  public static long hash(long seed, long a) {
    return mix(seed + a * GOLDEN_GAMMA);
  }

  /** Turns random bits into a number in [0, 1). */
  public static double unit(long bits) {
    return (bits >>> 11) * 0x1.0p-53;
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
