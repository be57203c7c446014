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
    List<Segment> thick = new ArrayList<>(segments.size());
    for (int i = 0; i < segments.size(); i++) {
      Segment bare = segments.get(i);
      double share =
          StrictMath.pow(load[i] / heaviest, 1 / exponent) * (1 - taper * fromRoot[i] / farthest);
      double radius = bare.radius() > 0 ? bare.radius() : share * height * thickness / 2;
      thick.add(new Segment(bare.parent(), bare.start(), bare.end(), radius));
    }
    return new Skeleton(List.copyOf(thick), List.copyOf(leaves), height, finish);
  }

  private static double height(List<Segment> segments, List<Leaf> leaves) {
    List<Point> tips =
        Stream.concat(
                segments.stream().map(Segment::end),
                leaves.stream().map(leaf -> leaf.base().plus(leaf.heading(), leaf.size())))
            .toList();
    double top = tips.stream().mapToDouble(Point::y).max().orElse(0);
    double reach = tips.stream().mapToDouble(Point::length).max().orElse(0);
    return top > reach / 100 ? top : reach > 0 ? reach : 1;
  }
}
