package dev.understory.scene.tour;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.core.Work;
import dev.understory.terrain.GroundGrid;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds ways over fine ground, which has too many points to search. It plans in strides first, by
 * A*, and then finds each leg again point by point, round the crags that the strides passed over.
 */
final class RouteFinder {
  /** The most points of the ground to a stride. */
  private static final int LONGEST_STRIDE = 12;

  /** Strides to a leg. */
  private static final int LEG = 4;

  /** As rise over run: the steepest stride, and the steepest triangle that a way may touch. */
  private static final double STEEPEST_STRIDE = 0.95;

  private static final double STEEPEST = 1;

  /** Metres of water that are waded. */
  private static final float DEEPEST = 1.1f;

  /** Overrating the way that is left gives up the shortest route for a much shorter search. */
  private static final double HASTE = 2;

  private static final int MOST_STRIDES = 1_000_000;
  private static final int MOST_POINTS = 60_000;

  private record Node(int column, int row, double cost, double rank, @Nullable Node before) {}

  private final Landscape land;
  private final GroundGrid ground;
  private final Work work;
  private final int stride;

  RouteFinder(Landscape land, Work work) {
    this.land = land;
    this.work = work;
    ground = land.surface();
    stride =
        Math.max(
            2,
            Math.min(LONGEST_STRIDE, Math.round(land.ground().cellSize() / ground.cellSize() / 2)));
  }

  /** The least distance from a point within which a route can be sure to end. */
  double strideMetres() {
    return stride * ground.cellSize();
  }

  /**
   * A way from a place to any at which no metres are {@code left}; empty if none was found.
   *
   * @param left the metres from a spot to the goal, as the crow flies
   */
  Optional<List<Vector3f>> route(Vector3f from, DoubleBinaryOperator left) {
    Node at =
        new Node(
            ground.column(from.x + ground.cellSize() / 2),
            ground.row(from.z + ground.cellSize() / 2),
            0,
            0,
            null);
    List<Node> strides = search(at, stride, left, MOST_STRIDES);
    if (strides.isEmpty()) {
      return Optional.empty();
    }
    List<Node> way = new ArrayList<>(List.of(at));
    for (int next = LEG; next < strides.size() + LEG; next += LEG) {
      Node aim = strides.get(Math.min(next, strides.size() - 1));
      DoubleBinaryOperator leg =
          next >= strides.size() - 1
              ? left
              : (x, z) ->
                  Math.hypot(x - ground.x(aim.column), z - ground.z(aim.row)) - strideMetres();
      // Where a leg has no way, the next may have one.
      way.addAll(search(way.get(way.size() - 1), 1, leg, MOST_POINTS));
    }
    Node last = way.get(way.size() - 1);
    return left.applyAsDouble(ground.x(last.column), ground.z(last.row)) > 0
        ? Optional.empty()
        : Optional.of(
            way.stream()
                .map(
                    node ->
                        new Vector3f(
                            ground.x(node.column),
                            ground.at(node.column, node.row),
                            ground.z(node.row)))
                .toList());
  }

  private List<Node> search(Node start, int step, DoubleBinaryOperator left, int most) {
    Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::rank));
    Set<Long> seen = new HashSet<>();
    open.add(new Node(start.column, start.row, 0, 0, null));
    while (!open.isEmpty() && seen.size() < most) {
      work.checkCancelled();
      Node node = open.poll();
      if (left.applyAsDouble(ground.x(node.column), ground.z(node.row)) <= 0) {
        List<Node> way = new ArrayList<>();
        for (Node on = node; on != null; on = on.before) {
          way.add(on);
        }
        Collections.reverse(way);
        return way;
      }
      for (int i = 0; i < 9; i++) {
        int column = node.column + step * (i % 3 - 1);
        int row = node.row + step * (i / 3 - 1);
        long key = (long) row * ground.width() + column;
        double cost =
            i == 4 || seen.contains(key)
                ? Double.POSITIVE_INFINITY
                : node.cost + cost(node, column, row, step);
        if (cost < Double.POSITIVE_INFINITY) {
          seen.add(key);
          open.add(
              new Node(
                  column,
                  row,
                  cost,
                  cost + HASTE * left.applyAsDouble(ground.x(column), ground.z(row)),
                  node));
        }
      }
    }
    return List.of();
  }

  /** The metres to a point, and more for steep ground; infinite if it cannot be walked to. */
  private double cost(Node from, int column, int row, int step) {
    if (column < 2
        || row < 2
        || column > ground.width() - 3
        || row > ground.height() - 3
        || land.water().depthAt(ground.x(column), ground.z(row)) > DEEPEST) {
      return Double.POSITIVE_INFINITY;
    }
    double metres = Math.hypot(column - from.column, row - from.row) * ground.cellSize();
    double slope = steepestAround(column, row, step);
    return slope > (step == 1 ? STEEPEST : STEEPEST_STRIDE)
        ? Double.POSITIVE_INFINITY
        : metres * (1 + 2 * slope * slope);
  }

  /** The steepest of the triangles between a point and those a step from it. */
  private double steepestAround(int column, int row, int step) {
    double steepest = 0;
    for (int i = 0; i < 4; i++) {
      int west = column - step * (i % 2);
      int north = row - step * (i / 2);
      float northEast = ground.at(west + step, north);
      float southWest = ground.at(west, north + step);
      for (float corner :
          new float[] {ground.at(west, north), ground.at(west + step, north + step)}) {
        steepest =
            Math.max(steepest, FastMath.sqr(northEast - corner) + FastMath.sqr(southWest - corner));
      }
    }
    return Math.sqrt(steepest) / (step * ground.cellSize());
  }
}
