package dev.understory.terrain;

/** The smooth step that shaders know as {@code smoothstep}. */
public final class Ramp {
  private Ramp() {}

  /** Rises smoothly from 0 at {@code low} to 1 at {@code high}. */
  public static double between(double low, double high, double value) {
    double share = (value - low) / (high - low);
    return share <= 0 ? 0 : share >= 1 ? 1 : share * share * (3 - 2 * share);
  }
}
