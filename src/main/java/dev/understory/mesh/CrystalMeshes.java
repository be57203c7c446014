package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.understory.cave.Cave;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Cell;
import dev.understory.cave.Formation;
import dev.understory.cave.RockNoise;
import dev.understory.core.Rng;

/**
 * Crystals as closed, pointed prisms with flat faces. A vertex's colour is its glow; its texture
 * coordinate runs across a face in u, and from root to tip in v.
 */
public final class CrystalMeshes {
  private static final int SIDES = 6;

  private CrystalMeshes() {}

  /** The colour in which a cluster glows, in linear light. It drifts slowly through the cave. */
  public static ColorRGBA glowOf(Cave cave, Formation cluster) {
    RockNoise vein = new RockNoise((int) cave.stream("veins").nextLong());
    float hue = vein.at(cluster.cell().x() / 9f, cluster.cell().y() / 9f) + cluster.size() - 0.5f;
    if (hue > 0.55f) {
      return new ColorRGBA(0.33f, 0.17f, 0.9f, 1);
    }
    return hue > -0.1f ? new ColorRGBA(0.08f, 0.42f, 1, 1) : new ColorRGBA(0.05f, 0.58f, 0.62f, 1);
  }

  /** A crystal that can be picked up: upright, pointed at both ends, and centred on the origin. */
  public static TriangleMesh gem(ColorRGBA glow) {
    MeshBuilder mesh = new MeshBuilder();
    mesh.color(glow.r, glow.g, glow.b, 1);
    prism(new Vector3f(0, -0.45f, 0), Vector3f.UNIT_Y, 0.9f, 0.19f, SIDES, mesh);
    return mesh.build();
  }

  /** Adds a cluster that fans out from the floor: a tall heart, and ever smaller shards around. */
  static void addCluster(Cave cave, Formation cluster, MeshBuilder mesh) {
    Cell cell = cluster.cell();
    Rng rng = cave.stream("clusters").fork(cell.x()).fork(cell.y());
    ColorRGBA glow = glowOf(cave, cluster);
    mesh.color(glow.r, glow.g, glow.b, 1);
    int sides = cave.settings().get(Cave.STYLE) == CaveStyle.BLOCKS ? 4 : SIDES;
    int shards = 14 + (int) (8 * cluster.size());
    for (int i = 0; i < shards; i++) {
      float out = (float) i / shards;
      double bearing = 2.4 * i + rng.between(-0.5, 0.5);
      Vector3f away =
          new Vector3f((float) StrictMath.cos(bearing), 0, (float) StrictMath.sin(bearing));
      Vector3f root = away.mult(0.1f + 1.05f * out * out).addLocal(cell.worldX(), 0, cell.worldZ());
      root.y = cave.floor().height(root.x, root.z) - 0.45f;
      Vector3f axis = away.mult(0.12f + out * (float) rng.between(0.5, 1.1)).addLocal(0, 1, 0);
      float length =
          0.6f + (1.3f + 1.3f * cluster.size()) * (1 - out) * (float) rng.between(0.55, 1);
      prism(root, axis.normalizeLocal(), length, 0.02f + 0.085f * length, sides, mesh);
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
