package dev.understory.lsystem;

import dev.understory.lsystem.Skeleton.Leaf;
import dev.understory.lsystem.Skeleton.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives wood its thickness from what it carries (Shinozaki and others 1964): a radius to the power
 * {@code exponent} is proportional to the length of all wood and foliage beyond it.
 *
 * @param thickness the trunk's diameter as a share of the tree's height
 * @param taper the further share of its radius that wood loses from the root to the farthest tip
 */
record PipeModel(double thickness, double exponent, double taper) {
  /** Less wood than this may be a stump, or a test of the turtle, and is as wide as it says. */
  private static final int LEAST_CROWN = 16;

  /**
   * Whether the widths that were set are in a unit of their own. Books give them in pixels, as in
   * {@code !(10)F(1)}, which would make a trunk wider than its tree is high.
   */
  static boolean widthsAreRelative(List<Segment> segments, List<Leaf> leaves) {
    double widest = widest(segments);
    return segments.size() >= LEAST_CROWN && widest > 0 && 2 * widest > height(segments, leaves);
  }

  private static double widest(List<Segment> segments) {
    return segments.stream().mapToDouble(Segment::radius).max().orElse(0);
  }

  /** Fills in the radius of each segment that has none. */
  Skeleton thicken(List<Segment> segments, List<Leaf> leaves, Skeleton.Finish finish) {
    double[] load = new double[segments.size()];
    for (Leaf leaf : leaves) {
      if (leaf.segment() >= 0) {
        load[leaf.segment()] += leaf.size();
      }
    }
    double heaviest = Double.MIN_NORMAL;
    for (int i = segments.size() - 1; i >= 0; i--) {
      Segment segment = segments.get(i);
      load[i] += segment.length();
      heaviest = Math.max(heaviest, load[i]);
      if (segment.parent() >= 0) {
        load[segment.parent()] += load[i];
      }
    }
    double[] fromRoot = new double[segments.size()];
    double farthest = Double.MIN_NORMAL;
    for (int i = 0; i < segments.size(); i++) {
      int parent = segments.get(i).parent();
      fromRoot[i] = parent < 0 ? 0 : fromRoot[parent] + segments.get(parent).length();
      farthest = Math.max(farthest, fromRoot[i] + segments.get(i).length());
    }
    double height = height(segments, leaves);
    double unit =
        widthsAreRelative(segments, leaves) ? height * thickness / 2 / widest(segments) : 1;
    List<Segment> thick = new ArrayList<>(segments.size());
    for (int i = 0; i < segments.size(); i++) {
      Segment bare = segments.get(i);
      double share =
          StrictMath.pow(load[i] / heaviest, 1 / exponent) * (1 - taper * fromRoot[i] / farthest);
      double radius = bare.radius() > 0 ? unit * bare.radius() : share * height * thickness / 2;
      thick.add(new Segment(bare.parent(), bare.start(), bare.end(), radius));
    }
    return new Skeleton(List.copyOf(thick), List.copyOf(leaves), height, finish);
  }

  private static Stream<Point> tips(Leaf leaf) {
    return leaf.outline().isEmpty()
        ? Stream.of(leaf.base().plus(leaf.heading(), leaf.size()))
        : leaf.outline().stream();
  }

  private static double height(List<Segment> segments, List<Leaf> leaves) {
    List<Point> tips =
        Stream.concat(segments.stream().map(Segment::end), leaves.stream().flatMap(PipeModel::tips))
            .toList();
    double top = tips.stream().mapToDouble(Point::y).max().orElse(0);
    double reach = tips.stream().mapToDouble(Point::length).max().orElse(0);
    return top > reach / 100 ? top : reach > 0 ? reach : 1;
  }
}
