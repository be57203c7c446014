package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Where a walker can go without swimming: the edges between grid points that are safe to follow.
 */
public final class WalkableGround {
  /** The steepest ground that a route may touch, as rise over run: 43 degrees. */
  private static final double STEEPEST = 0.93;

  /** The same on a coarse map whose fine relief will make its slopes steeper in places. */
  private static final double STEEPEST_UNDER_RELIEF = 0.9;

  private final HeightField ground;
  final EdgeMask openEdges;
  final BitSet reachable;

  WalkableGround(HeightField ground, EdgeMask openEdges, BitSet reachable) {
    this.ground = ground;
    this.openEdges = openEdges;
    this.reachable = reachable;
  }

  WalkableGround(HeightField ground, Water water, double maxStep, Work work) {
    this.ground = ground;
    int width = ground.width();
    int points = width * ground.height();
    BitSet wet = water.standing(work);
    PointMask.Test east =
        (column, row) ->
            column < width - 1
                && level(row * width + column, 1, wet, maxStep)
                && isGentle(column, row, false)
                && isGentle(column, row - 1, true);
    PointMask.Test south =
        (column, row) ->
            row < ground.height() - 1
                && level(row * width + column, width, wet, maxStep)
                && isGentle(column, row, false)
                && isGentle(column - 1, row, true);
    openEdges =
        new EdgeMask(width, PointMask.of(ground, east, work), PointMask.of(ground, south, work));

    BitSet seen = (BitSet) wet.clone();
    int largest = 0;
    int inLargest = -1;
    for (int point = seen.nextClearBit(0); point < points; point = seen.nextClearBit(point)) {
      work.checkCancelled();
      int size = openEdges.fill(point, seen);
      if (size > largest) {
        largest = size;
        inLargest = point;
      }
    }
    reachable = new BitSet(points);
    if (largest > 0) {
      openEdges.fill(inLargest, reachable);
    }
  }

  /** Whether a point and one so much further on are dry, and within a step of each other. */
  private boolean level(int point, int further, BitSet wet, double maxStep) {
    return !wet.get(point)
        && !wet.get(point + further)
        && Math.abs(ground.at(point) - ground.at(point + further)) <= maxStep;
  }

  private boolean isGentle(int column, int row, boolean southEast) {
    return ground.slope(column, row, southEast)
        <= (ground.fine() == null ? STEEPEST : STEEPEST_UNDER_RELIEF);
  }

  /** Whether a point has an edge that can be walked. */
  boolean isOpen(int point) {
    return openEdges.east.get(point) || openEdges.south.get(point);
  }

  /** The same ground, of which the region round an open point counts as reachable. */
  WalkableGround from(int point) {
    if (reachable(point)) {
      return this;
    }
    BitSet region = new BitSet();
    openEdges.fill(point, region);
    return new WalkableGround(ground, openEdges, region);
  }

  /** How many points can be walked to from the start. Unless that is named, no region has more. */
  public int reachableCount() {
    return reachable.cardinality();
  }

  /** Whether a point, numbered row by row, can be walked to from the start. */
  public boolean reachable(int point) {
    return reachable.get(point);
  }

  /** The points of that region, in rising order. */
  public IntStream reachablePoints() {
    return reachable.stream();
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
          if (seen.get(from) || !openEdges.open(nearer, farther)) {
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
