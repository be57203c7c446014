package dev.understory.mesh;

import dev.understory.lsystem.Point;
import dev.understory.lsystem.Skeleton;
import dev.understory.lsystem.Skeleton.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Joins segments into branches, each through its thickest child, and meshes each as a tube. */
final class WoodMesher {
  /** The width of the bark texture, as a share of the tree's height. It is twice as tall. */
  private static final double BARK_TILE = 0.028;

  /** Heights of the rings of the root flare, in trunk radii, with their widening. */
  private static final double[][] FLARE = {{-7, 2.3}, {0, 1.6}, {1, 1.27}, {2.6, 1.08}};

  private static final int ROOTS = 5;
  private static final int LONGEST_RUN = 32;

  private record Ring(Point centre, double radius, double roots) {}

  private final List<Segment> segments;
  private final double scale;
  private final CrownShading crown;
  private final TreeDetail detail;
  private final MeshBuilder mesh = new MeshBuilder();
  private final int[] leader;
  private final double thickest;
  private final double thinnest;

  /**
   * The least radius drawn. A bare tree's coarse levels draw thicker wood, to make up for the twigs
   * that they drop.
   */
  private final double leastDrawnRadius;

  private final double barkLine;

  WoodMesher(Skeleton skeleton, CrownShading crown, TreeDetail detail) {
    this.crown = crown;
    this.detail = detail;
    segments = skeleton.segments();
    scale = 1 / skeleton.height();
    thickest = scale * segments.stream().mapToDouble(Segment::radius).max().orElse(1);
    // A tree of thin wood keeps finer branches than a stout one, and a bare tree has only them to
    // show.
    thinnest = detail.thinnest * thickest / 0.01 * (skeleton.leaves().isEmpty() ? 0.55 : 1);
    leastDrawnRadius =
        skeleton.leaves().isEmpty() && detail != TreeDetail.FULL ? 1.2 * thinnest : 0;
    barkLine = skeleton.finish().barkLine();
    leader = new int[segments.size()];
    Arrays.fill(leader, -1);
    for (int i = 0; i < segments.size(); i++) {
      int parent = segments.get(i).parent();
      if (parent >= 0
          && (leader[parent] < 0
              || segments.get(i).radius() > segments.get(leader[parent]).radius())) {
        leader[parent] = i;
      }
    }
  }

  TriangleMesh build() {
    for (int i = 0; i < segments.size(); i++) {
      Segment first = segments.get(i);
      boolean starts = first.parent() < 0 || leader[first.parent()] != i;
      if (starts && (detail == TreeDetail.FULL || first.radius() * scale >= thinnest)) {
        List<Ring> rings = straightened(branch(i));
        addTube(first.start().length() == 0 ? flared(rings) : rings);
      }
    }
    return mesh.build();
  }

  private List<Ring> branch(int first) {
    List<Ring> rings = new ArrayList<>();
    Segment last = segments.get(first);
    for (int i = first; i >= 0; i = leader[i]) {
      last = segments.get(i);
      rings.add(new Ring(last.start().times(scale), last.radius() * scale, 0));
    }
    rings.add(new Ring(last.end().times(scale), last.radius() * scale * 0.3, 0));
    return rings;
  }

  /** Drops each ring that the straight tube past it matches within the tolerance. */
  private List<Ring> straightened(List<Ring> rings) {
    List<Ring> kept = new ArrayList<>(List.of(rings.get(0)));
    int from = 0;
    for (int to = 2; to < rings.size(); to++) {
      if (to - from > LONGEST_RUN || strays(rings.subList(from, to + 1))) {
        from = to - 1;
        kept.add(rings.get(from));
      }
    }
    kept.add(rings.get(rings.size() - 1));
    return kept;
  }

  private boolean strays(List<Ring> run) {
    Ring first = run.get(0);
    Ring last = run.get(run.size() - 1);
    Point chord = last.centre().minus(first.centre());
    for (Ring ring : run) {
      Point offset = ring.centre().minus(first.centre());
      double along = offset.length() / Math.max(1e-12, chord.length());
      double radius = first.radius() + (last.radius() - first.radius()) * along;
      double error = offset.plus(chord, -along).length() + 4 * Math.abs(radius - ring.radius());
      double bark = upper(first) + (upper(last) - upper(first)) * along;
      boolean stout = ring.radius() > thickest / 2;
      if (error > detail.tolerance || (stout && Math.abs(bark - upper(ring)) > 0.3)) {
        return true;
      }
    }
    return false;
  }

  private List<Ring> flared(List<Ring> rings) {
    Ring foot = rings.get(0);
    Point rise = rings.get(1).centre();
    List<Ring> flared = new ArrayList<>();
    for (double[] level : FLARE) {
      double height = level[0] * foot.radius();
      boolean needed = detail.sides > 5 || level[0] < 0 || level[0] > 2;
      if (needed && height < rise.length() * 0.8) {
        double widening = detail.sides > 5 ? level[1] : Math.min(1.3, level[1]);
        flared.add(new Ring(rise.unit().times(height), foot.radius() * widening, widening - 1));
      }
    }
    flared.addAll(rings.subList(1, rings.size()));
    return flared;
  }

  private void addTube(List<Ring> rings) {
    double girth = Math.min(thickest, rings.get(0).radius());
    int sides = Math.max(3, (int) Math.round(detail.sides * Math.sqrt(girth / thickest) * 0.99));
    long wraps = Math.max(1, Math.round(2 * Math.PI * girth / BARK_TILE));
    Point side = new Point(0.6, 0.01, 0.8);
    double run = 0;
    for (int i = 0; i < rings.size(); i++) {
      Ring ring = rings.get(i);
      Point before = ring.centre().minus(rings.get(Math.max(0, i - 1)).centre());
      Point after = rings.get(Math.min(rings.size() - 1, i + 1)).centre().minus(ring.centre());
      Point axis = before.plus(after, 1).unit();
      side = side.plus(axis, -side.dot(axis)).unit();
      run += before.length();
      paint(ring);
      for (int j = 0; j <= sides; j++) {
        double turn = 2 * Math.PI * j / sides;
        Point out = side.turned(axis, turn);
        double lobe = 1 + 0.22 * ring.roots() * StrictMath.cos(ROOTS * turn);
        Point at = ring.centre().plus(out, Math.max(leastDrawnRadius, ring.radius()) * lobe);
        Point normal = out.plus(axis, 0.5 * ring.roots()).unit();
        mesh.normal((float) normal.x(), (float) normal.y(), (float) normal.z());
        mesh.uv((float) wraps * j / sides, (float) (run / BARK_TILE / 2));
        int vertex = mesh.vertex((float) at.x(), (float) at.y(), (float) at.z());
        if (i > 0 && j > 0) {
          mesh.quad(vertex - sides - 2, vertex - sides - 1, vertex, vertex - 1);
        }
      }
    }
  }

  private void paint(Ring ring) {
    Point centre = ring.centre();
    double sky = crown.openness(centre) * (1 - 0.5 * Math.min(1, ring.roots()));
    double reach = StrictMath.hypot(centre.x(), centre.z());
    mesh.color((float) sky, (float) reach, (float) upper(ring), 1);
  }

  /** The share of upper bark. Twigs are dark again: only wood of some girth peels to it. */
  private double upper(Ring ring) {
    double rise = Math.max(0, Math.min(1, 0.65 * ring.centre().y() / barkLine));
    return rise * Math.min(1, 0.3 + 4.5 * ring.radius() / thickest);
  }
}
