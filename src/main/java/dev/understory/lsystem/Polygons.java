package dev.understory.lsystem;

import dev.understory.lsystem.Skeleton.Leaf;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polygons that a turtle is tracing, each of which becomes a leaf. They nest, and pay no heed
 * to brackets. A polygon's corners are its dots, or if it has none, the turtle's path.
 */
final class Polygons {
  private record Open(int segment, List<Point> path, List<Point> dots) {}

  private final Deque<Open> open = new ArrayDeque<>();
  private final double scale;
  private final boolean outlined;
  private int corners;

  /** Leaves are enlarged by {@code scale}, and are sprays unless they are {@code outlined}. */
  Polygons(double scale, boolean outlined) {
    this.scale = scale;
    this.outlined = outlined;
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  /** How many points were recorded in all. */
  int corners() {
    return corners;
  }

  void open(Point at, int segment) {
    open.push(new Open(segment, new ArrayList<>(), new ArrayList<>()));
    pass(at);
  }

  /** The turtle has stepped here. */
  void pass(Point at) {
    if (isOpen() && open.element().dots().isEmpty()) {
      open.element().path().add(at);
      corners++;
    }
  }

  /** The turtle has read a dot here. */
  void mark(Point at) {
    if (isOpen()) {
      open.element().dots().add(at);
      corners++;
    }
  }

  /** The leaf of the innermost polygon; null if none is open, or it has no area. */
  @Nullable Leaf close() {
    Open polygon = open.poll();
    if (polygon == null) {
      return null;
    }
    List<Point> points = polygon.dots().isEmpty() ? polygon.path() : polygon.dots();
    Point base = points.get(0);
    List<Point> spokes = points.stream().map(point -> point.minus(base)).toList();
    Point longest = longest(spokes);
    Point heading = longest.unit();
    Point widest =
        longest(spokes.stream().map(spoke -> spoke.plus(heading, -spoke.dot(heading))).toList());
    if (widest.length() <= 1e-6 * longest.length() || scale == 0) {
      return null;
    }
    List<Point> outline =
        outlined ? spokes.stream().map(spoke -> base.plus(spoke, scale)).toList() : List.of();
    return new Leaf(
        polygon.segment(), base, heading, widest.unit(), scale * longest.length(), outline);
  }

  private static Point longest(List<Point> steps) {
    return steps.stream().max(Comparator.comparingDouble(Point::length)).orElseThrow();
  }
}
