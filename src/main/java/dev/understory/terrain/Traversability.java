package dev.understory.terrain;

import dev.understory.core.Rng;
import dev.understory.core.Work;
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
    int width = field.width();
    Work alone = Work.unwatched(1);
    EdgeMask openEdges =
        new EdgeMask(
            width,
            PointMask.of(
                field,
                (column, row) ->
                    column < width - 1 && rise(field, row * width + column, 1) <= maxStep,
                alone),
            PointMask.of(
                field,
                (column, row) ->
                    row < field.height() - 1 && rise(field, row * width + column, width) <= maxStep,
                alone));
    BitSet seen = new BitSet(points);
    openEdges.fill(0, seen);
    for (int i = 0; i < RANDOM_STARTS; i++) {
      openEdges.fill(rng.nextInt(points), seen);
    }
    return seen;
  }

  private static float rise(HeightField field, int point, int further) {
    return Math.abs(field.at(point + further) - field.at(point));
  }
}
