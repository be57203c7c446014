package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Where a walker can go without swimming: the edges between grid points that are safe to follow.
 */
public final class Footing {
  /** The steepest ground that a route may touch, as rise over run: 43 degrees. */
  private static final double STEEPEST = 0.93;

  private final HeightField ground;
  private final double maxStep;
  private final BitSet dry;
  private final BitSet reachable;

  Footing(HeightField ground, Water water, double maxStep, Work work) {
    this.ground = ground;
    this.maxStep = maxStep;
    int width = ground.width();
    int points = width * ground.height();
    dry = new BitSet(points);
    for (int point = 0; point < points; point++) {
      if (!water.standsOn(point)) {
        dry.set(point);
      }
    }
    FloodFill fill = new FloodFill(ground, this::passable);
    BitSet seen = new BitSet(points);
    int largest = 0;
    int inLargest = -1;
    for (int point = dry.nextSetBit(0); point >= 0; point = dry.nextSetBit(point + 1)) {
      work.checkCancelled();
      int size = fill.from(point, seen);
      if (size > largest) {
        largest = size;
        inLargest = point;
      }
    }
    reachable = new BitSet(points);
    if (largest > 0) {
      fill.from(inLargest, reachable);
    }
  }

  /** Whether a point, numbered row by row, lies in the largest dry region that can be walked. */
  public boolean reachable(int point) {
    return reachable.get(point);
  }

  /** The points of that region, in rising order. */
  public IntStream reachablePoints() {
    return reachable.stream();
  }

  /** Whether the edge between two neighbouring points can be walked, either way. */
  private boolean passable(int from, int to) {
    if (!dry.get(from) || !dry.get(to) || Math.abs(ground.at(from) - ground.at(to)) > maxStep) {
      return false;
    }
    int first = Math.min(from, to);
    int column = first % ground.width();
    int row = first / ground.width();
    boolean eastward = Math.abs(from - to) == 1;
    return ground.slope(column, row, false) <= STEEPEST
        && ground.slope(eastward ? column : column - 1, eastward ? row - 1 : row, true) <= STEEPEST;
  }

  /**
   * A shortest way between two reachable points, as the points along it, ends included.
   *
   * @throws IllegalArgumentException if either is not reachable
   */
  public int[] route(int from, int to) {
    if (!reachable(from) || !reachable(to)) {
      throw new IllegalArgumentException("from and to must be reachable: " + from + ", " + to);
    }
    int[] onward = new int[ground.width() * ground.height()];
    BitSet seen = new BitSet();
    FloodFill.Passage remembering =
        (nearer, farther) -> {
          if (seen.get(from) || !passable(nearer, farther)) {
            return false;
          }
          onward[farther] = nearer;
          return true;
        };
    new FloodFill(ground, remembering).from(to, seen);
    return IntStream.concat(
            IntStream.iterate(from, point -> point != to, point -> onward[point]), IntStream.of(to))
        .toArray();
  }
}
