package dev.understory.lsystem;

import java.util.List;

/**
 * A tree's wood and leaves, rooted at the origin, in the grammar's own unit of length.
 *
 * @param segments each comes after its parent
 * @param height of the highest point, or the tree's reach if it does not grow upwards; above 0
 */
public record Skeleton(List<Segment> segments, List<Leaf> leaves, double height, Finish finish) {
  /**
   * What a mesh needs to know beyond the shape.
   *
   * @param barkLine the share of the height at which the upper bark takes over
   * @param leafWidth a spray's width over its length
   * @param leafCurl the radians by which a spray bends from foot to tip, as {@code &} turns
   */
  public record Finish(double barkLine, double leafWidth, double leafCurl) {}

  /**
   * A straight piece of wood.
   *
   * @param parent the index of the segment that it grows from, or -1
   * @param radius at its start
   */
  public record Segment(int parent, Point start, Point end, double radius) {
    public double length() {
      return end.minus(start).length();
    }
  }

  /**
   * A spray of foliage, {@code size} long, that lies along {@code heading} and {@code left}.
   *
   * @param segment the index of the segment that bears it, or -1
   * @param outline the corners of a leaf that was drawn as a polygon; empty for a spray
   */
  public record Leaf(
      int segment, Point base, Point heading, Point left, double size, List<Point> outline) {
    /** A spray. */
    public Leaf(int segment, Point base, Point heading, Point left, double size) {
      this(segment, base, heading, left, size, List.of());
    }
  }
}
