package dev.understory.mesh;

import dev.understory.core.Rng;
import dev.understory.lsystem.Point;
import dev.understory.lsystem.Skeleton;
import dev.understory.lsystem.Skeleton.Leaf;
import java.util.List;

/**
 * Gives each leaf of a skeleton crossed cards, or one arched strip if it curls. Their texture shows
 * a spray from its foot up. A leaf with an outline is that polygon.
 */
final class FoliageMesher {
  /** Thinning stops here, or a small plant would lose its outline. */
  private static final int FEWEST_SPRAYS = 40;

  private final Skeleton skeleton;
  private final CrownShading crown;
  private final TreeDetail detail;
  private final MeshBuilder mesh = new MeshBuilder();

  /** A leaf as it is drawn, in a tree of height 1. */
  private record Spray(Point middle, double size, Point outward, double openness, double tint) {}

  FoliageMesher(Skeleton skeleton, CrownShading crown, TreeDetail detail) {
    this.skeleton = skeleton;
    this.crown = crown;
    this.detail = detail;
  }

  TriangleMesh build() {
    List<Leaf> leaves = skeleton.leaves();
    int thinning = Math.max(1, Math.min(detail.thinning, leaves.size() / FEWEST_SPRAYS));
    // Neighbours in the list are neighbours on a branch, so thinning is even.
    for (int first = 0; first < leaves.size(); first += thinning) {
      int count = Math.min(thinning, leaves.size() - first);
      long bits = Rng.hash(0, first, 0);
      spray(leaves.get(first + (int) (Rng.unit(bits) * count)), count, Rng.unit(bits << 20));
    }
    return mesh.build();
  }

  private void spray(Leaf leaf, int standsFor, double tint) {
    // Sprays overlap, so one that stands for several needs less than their summed area.
    double size = leaf.size() / skeleton.height() * StrictMath.pow(standsFor, 0.385);
    Point middle = CrownShading.middle(leaf).times(1 / skeleton.height());
    Spray spray = new Spray(middle, size, crown.outward(middle), crown.openness(middle), tint);
    if (!leaf.outline().isEmpty()) {
      polygon(spray, leaf);
      return;
    }
    if (skeleton.finish().leafCurl() != 0) {
      strip(spray, leaf.heading(), leaf.left(), Math.max(2, detail.sides / 2));
      return;
    }
    for (int card = 0; card < detail.cards; card++) {
      strip(
          spray,
          leaf.heading(),
          leaf.left().turned(leaf.heading(), Math.PI * card / detail.cards),
          1);
    }
  }

  /** A fan round the middle of the corners, which fills any outline that can be seen from there. */
  private void polygon(Spray spray, Leaf leaf) {
    Point middle = CrownShading.middle(leaf);
    List<Point> corners =
        leaf.outline().stream().map(corner -> corner.minus(middle).times(1 / leaf.size())).toList();
    Point sum = corners.stream().reduce(Point.ORIGIN, (a, b) -> a.plus(b, 1));
    int hub = bladeVertex(spray, leaf, sum.times(1.0 / corners.size()));
    corners.forEach(corner -> bladeVertex(spray, leaf, corner));
    for (int i = 0; i < corners.size(); i++) {
      mesh.triangle(hub, hub + 1 + i, hub + 1 + (i + 1) % corners.size());
    }
  }

  /** The outline gives the shape, so the texture is read only where the blade is solid. */
  private int bladeVertex(Spray spray, Leaf leaf, Point offset) {
    double across = Math.max(-0.5, Math.min(0.5, offset.dot(leaf.left())));
    double along = Math.max(-0.5, Math.min(0.5, offset.dot(leaf.heading())));
    return vertex(spray, offset, (float) (0.5 + 0.3 * across), (float) (0.45 + 0.4 * along));
  }

  private void strip(Spray spray, Point heading, Point across, int quads) {
    Point spine = heading.times(-0.5);
    Point half = across.times(skeleton.finish().leafWidth() / 2);
    for (int row = 0; row <= quads; row++) {
      float v = (float) row / quads;
      int left = vertex(spray, spine.minus(half), 0, v);
      int right = vertex(spray, spine.plus(half, 1), 1, v);
      if (row > 0) {
        mesh.quad(left - 2, right - 2, right, left);
      }
      // Like a fishing rod, it bends most near the tip.
      double along = (row + 0.5) / quads;
      spine =
          spine.plus(
              heading.turned(across, skeleton.finish().leafCurl() * along * along), 1.0 / quads);
    }
  }

  private int vertex(Spray spray, Point offset, float u, float v) {
    Point at = spray.middle().plus(offset, spray.size());
    Point normal = spray.outward().plus(offset, 0.7).plus(Point.UP, 0.25).unit();
    double sky = Math.min(1, spray.openness() * (0.85 + 0.3 * v + 0.3 * offset.y()));
    mesh.normal((float) normal.x(), (float) normal.y(), (float) normal.z());
    mesh.uv(u, v);
    mesh.color((float) sky, (float) StrictMath.hypot(at.x(), at.z()), (float) spray.tint(), 1);
    return mesh.vertex((float) at.x(), (float) at.y(), (float) at.z());
  }
}
