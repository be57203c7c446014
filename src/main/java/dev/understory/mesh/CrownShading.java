package dev.understory.mesh;

import dev.understory.lsystem.Point;
import dev.understory.lsystem.Skeleton;
import dev.understory.lsystem.Skeleton.Leaf;
import java.util.List;

/**
 * A density grid of a tree's foliage, which gives the ambient occlusion and the outward normal at a
 * point.
 */
final class CrownShading {
  private static final int CELLS = 40;
  private static final double CELL = 1.25 / CELLS;
  private static final List<Point> SKY =
      List.of(
          Point.UP,
          new Point(0.8, 0.6, 0),
          new Point(-0.8, 0.6, 0),
          new Point(0, 0.6, 0.8),
          new Point(0, 0.6, -0.8));

  /** The share of light that a cell of one spray's area stops. */
  private static final double OPACITY = 0.11;

  private final float[] density = new float[CELLS * CELLS * CELLS];

  CrownShading(Skeleton skeleton) {
    for (Leaf leaf : skeleton.leaves()) {
      int cell = cell(middle(leaf).times(1 / skeleton.height()));
      double size = leaf.size() / skeleton.height() / CELL;
      if (cell >= 0) {
        density[cell] += (float) (OPACITY * size * size);
      }
    }
  }

  static Point middle(Leaf leaf) {
    return leaf.base().plus(leaf.heading(), leaf.size() / 2);
  }

  /** The share of the sky that is seen from a point of the tree scaled to height 1. */
  double openness(Point point) {
    double sum = 0;
    for (Point direction : SKY) {
      sum += clearness(point, direction);
    }
    return sum / SKY.size();
  }

  /** The direction in which the foliage round a point is thinnest. */
  Point outward(Point point) {
    return new Point(
            slope(point, new Point(1, 0, 0)),
            slope(point, Point.UP),
            slope(point, new Point(0, 0, 1)))
        .plus(new Point(point.x(), 0, point.z()).unit(), 0.25)
        .unit();
  }

  private double slope(Point point, Point axis) {
    return clearness(point, axis) - clearness(point, axis.times(-1));
  }

  private double clearness(Point from, Point direction) {
    double depth = 0;
    for (int step = 0; step < 6; step++) {
      int cell = cell(from.plus(direction, (step + 0.6) * CELL));
      depth += cell < 0 ? 0 : density[cell];
    }
    return StrictMath.exp(-depth);
  }

  private static int cell(Point point) {
    int x = (int) Math.floor(point.x() / CELL + CELLS / 2.0);
    int y = (int) Math.floor(point.y() / CELL);
    int z = (int) Math.floor(point.z() / CELL + CELLS / 2.0);
    boolean inside = Math.min(x, Math.min(y, z)) >= 0 && Math.max(x, Math.max(y, z)) < CELLS;
    return inside ? (y * CELLS + z) * CELLS + x : -1;
  }
}
