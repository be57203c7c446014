package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.GlowClusters;
import dev.understory.core.Rng;

/**
 * Crystals as closed, pointed prisms with flat faces. A vertex's colour is its glow; its texture
 * coordinate runs across a face in u, and from root to tip in v.
 */
public final class CrystalMeshes {
  private static final int SIDES = 6;

  private CrystalMeshes() {}

  /** A crystal that can be picked up: upright, pointed at both ends, and centred on the origin. */
  public static TriangleMesh gem(ColorRGBA glow) {
    MeshBuilder mesh = new MeshBuilder();
    mesh.color(glow.r, glow.g, glow.b, 1);
    prism(new Vector3f(0, -0.45f, 0), Vector3f.UNIT_Y, 0.9f, 0.19f, SIDES, mesh);
    return mesh.build();
  }

  /** Adds a cluster that fans out from the floor: a tall heart, and ever smaller shards around. */
  static void addCluster(Cave cave, GlowClusters.Cluster cluster, MeshBuilder mesh) {
    Vector3f foot = cluster.foot();
    Storey storey = cluster.storey();
    Cell cell = Cell.at(foot.x, foot.z);
    Rng rng =
        (storey == null ? cave.stream("clusters") : storey.stream("clusters"))
            .fork(cell.x())
            .fork(cell.y());
    ColorRGBA glow = cluster.glow();
    float scale = cluster.scale();
    Vector3f up = cluster.axis();
    Vector3f right = up.y > 0.9f ? Vector3f.UNIT_X : up.cross(Vector3f.UNIT_Y).normalizeLocal();
    Vector3f ahead = right.cross(up);
    mesh.color(glow.r, glow.g, glow.b, 1);
    int sides = cave.settings().get(Cave.STYLE) == CaveStyle.BLOCKS ? 4 : SIDES;
    int shards = 14 + (int) (8 * cluster.size());
    for (int i = 0; i < shards; i++) {
      float out = (float) i / shards;
      double bearing = 2.4 * i + rng.between(-0.5, 0.5);
      Vector3f away =
          right
              .mult((float) StrictMath.cos(bearing))
              .addLocal(ahead.mult((float) StrictMath.sin(bearing)));
      Vector3f root = away.mult(scale * (0.1f + 1.05f * out * out)).addLocal(foot);
      if (storey != null) {
        root.y = storey.floorAt(root.x, root.z);
      }
      root.subtractLocal(up.mult(0.45f * scale));
      Vector3f axis = away.mult(0.12f + out * (float) rng.between(0.5, 1.1)).addLocal(up);
      float length =
          0.6f + (1.3f + 1.3f * cluster.size()) * (1 - out) * (float) rng.between(0.55, 1);
      prism(
          root,
          axis.normalizeLocal(),
          scale * length,
          scale * (0.02f + 0.085f * length),
          sides,
          mesh);
    }
  }

  private static void prism(
      Vector3f root, Vector3f axis, float length, float radius, int sides, MeshBuilder mesh) {
    Vector3f right = axis.cross(Vector3f.UNIT_X).normalizeLocal();
    Vector3f ahead = axis.cross(right);
    float point = 1.6f * radius;
    Vector3f tip = axis.mult(length).addLocal(root);
    Vector3f[] low = new Vector3f[sides];
    Vector3f[] high = new Vector3f[sides];
    for (int i = 0; i < sides; i++) {
      double angle = 2 * Math.PI * i / sides;
      Vector3f spoke = right.mult(radius * (float) StrictMath.cos(angle));
      spoke.addLocal(ahead.mult(radius * (float) StrictMath.sin(angle)));
      low[i] = axis.mult(point).addLocal(root).addLocal(spoke.mult(0.8f));
      high[i] = axis.mult(length - point).addLocal(root).addLocal(spoke);
    }
    for (int i = 0; i < sides; i++) {
      int next = (i + 1) % sides;
      face(low[i], root, low[next], mesh);
      mesh.triangle(
          corner(low[i], 0, 0.2f, mesh),
          corner(root, 0.5f, 0, mesh),
          corner(low[next], 1, 0.2f, mesh));
      face(low[i], low[next], high[next], mesh);
      mesh.quad(
          corner(low[i], 0, 0.2f, mesh),
          corner(low[next], 1, 0.2f, mesh),
          corner(high[next], 1, 0.8f, mesh),
          corner(high[i], 0, 0.8f, mesh));
      face(high[i], high[next], tip, mesh);
      mesh.triangle(
          corner(high[i], 0, 0.8f, mesh),
          corner(high[next], 1, 0.8f, mesh),
          corner(tip, 0.5f, 1, mesh));
    }
  }

  private static void face(Vector3f a, Vector3f b, Vector3f c, MeshBuilder mesh) {
    Vector3f normal = b.subtract(a).crossLocal(c.subtract(a)).normalizeLocal();
    mesh.normal(normal.x, normal.y, normal.z);
  }

  private static int corner(Vector3f at, float u, float v, MeshBuilder mesh) {
    mesh.uv(u, v);
    return mesh.vertex(at.x, at.y, at.z);
  }
}
