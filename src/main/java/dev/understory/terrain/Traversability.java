package dev.understory.terrain;

import dev.understory.core.Rng;
import java.util.BitSet;

/** The thesis's measure of how much of a terrain can be walked. It knows nothing of water. */
public final class Traversability {
  private static final int RANDOM_STARTS = 3;

  private Traversability() {}

  /**
   * The percentage of points reached from (0, 0) or from any of three random points, over edges
   * whose height difference is at most {@code maxStep} metres.
   */
  public static double percent(HeightField field, double maxStep, Rng rng) {
    return 100.0 * reached(field, maxStep, rng).cardinality() / (field.width() * field.height());
  }

  /** The points, numbered row by row, that {@link #percent} counts. */
  public static BitSet reached(HeightField field, double maxStep, Rng rng) {
    int points = field.width() * field.height();
    FloodFill fill = new FloodFill(field, (a, b) -> Math.abs(field.at(a) - field.at(b)) <= maxStep);
    BitSet seen = new BitSet(points);
    fill.from(0, seen);
    for (int i = 0; i < RANDOM_STARTS; i++) {
      fill.from(rng.nextInt(points), seen);
    }
    return seen;
  }
}
