package dev.understory.mesh;

import dev.understory.core.Rng;
import dev.understory.lsystem.Point;
import dev.understory.lsystem.Skeleton;
import dev.understory.lsystem.Skeleton.Leaf;
import java.util.List;

/** Gives each leaf of a skeleton crossed cards, whose texture shows a spray from its foot up. */
final class FoliageMesher {
  private final Skeleton skeleton;
  private final Crown crown;
  private final TreeDetail detail;
  private final MeshBuilder mesh = new MeshBuilder();

  FoliageMesher(Skeleton skeleton, Crown crown, TreeDetail detail) {
    this.skeleton = skeleton;
    this.crown = crown;
    this.detail = detail;
  }

  TriangleMesh build() {
    List<Leaf> leaves = skeleton.leaves();
    // Neighbours in the list are neighbours on a branch, so thinning is even.
    for (int first = 0; first < leaves.size(); first += detail.thinning) {
      int count = Math.min(detail.thinning, leaves.size() - first);
      long bits = Rng.hash(0, first, 0);
      spray(leaves.get(first + (int) (Rng.unit(bits) * count)), count, Rng.unit(bits << 20));
    }
    return mesh.build();
  }

  private void spray(Leaf leaf, int standsFor, double tint) {
    // Sprays overlap, so one that stands for several needs less than their summed area.
    double size = leaf.size() / skeleton.height() * StrictMath.pow(standsFor, 0.385);
    Point middle = Crown.middle(leaf).times(1 / skeleton.height());
    Point outward = crown.outward(middle);
    double openness = crown.openness(middle);
    for (int card = 0; card < detail.cards; card++) {
      Point across = leaf.left().turned(leaf.heading(), Math.PI * card / detail.cards);
      int[] corners = new int[4];
      for (int i = 0; i < corners.length; i++) {
        float u = i == 1 || i == 2 ? 1 : 0;
        float v = i < 2 ? 0 : 1;
        Point offset = across.times(u - 0.5).plus(leaf.heading(), v - 0.5);
        Point at = middle.plus(offset, size);
        Point normal = outward.plus(offset, 0.7).plus(Point.UP, 0.25).unit();
        double sky = Math.min(1, openness * (0.85 + 0.3 * v + 0.3 * offset.y()));
        mesh.normal((float) normal.x(), (float) normal.y(), (float) normal.z());
        mesh.uv(u, v);
        mesh.color((float) sky, (float) StrictMath.hypot(at.x(), at.z()), (float) tint, 1);
        corners[i] = mesh.vertex((float) at.x(), (float) at.y(), (float) at.z());
      }
      mesh.quad(corners[0], corners[1], corners[2], corners[3]);
    }
  }
}
