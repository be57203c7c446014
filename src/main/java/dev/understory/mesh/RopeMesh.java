package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveRock;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.Passages;
import dev.understory.cave.volume.VoxelChunk;

/**
 * Ropes, wire ladders and the irons that hold them to the rock. A vertex's alpha is 0, which tells
 * it from rock, and the rest of its colour is its own.
 */
final class RopeMesh {
  /** From a climber's feet to the rope. */
  private static final Vector3f HAND = new Vector3f(0.34f, 1.1f, 0.24f);

  private static final Vector3f HALF_RUNG = new Vector3f(-0.11f, 0, 0.16f);
  private static final ColorRGBA ROPE = new ColorRGBA(0.8f, 0.26f, 0.05f, 0);
  private static final ColorRGBA METAL = new ColorRGBA(0.55f, 0.55f, 0.52f, 0);
  private static final float RUNG_SPACING = 0.32f;
  private static final float LONGEST_STAY = 5;
  private static final int SIDES = 5;

  private RopeMesh() {}

  /** Those of the links whose middles lie in a chunk. */
  static TriangleMesh of(CaveVolume volume, VoxelChunk chunk) {
    Cave cave = volume.cave();
    MeshBuilder mesh = new MeshBuilder();
    for (Passages.Link link :
        cave.passages().linksNear(volume.centre(chunk.key()), volume.halfChunk().length())) {
      if (cave.ropes().on(link) && chunk.holds(link.at(0.5f))) {
        Vector3f from = link.start().floor().add(HAND);
        Vector3f to = link.end().floor().add(HAND);
        if (link.rise() > 2 * link.run()) {
          ladder(grounded(cave, from, to), grounded(cave, to, from), mesh);
        } else {
          rope(from, to, mesh);
          anchor(cave.rock(), from, mesh);
          anchor(cave.rock(), to, mesh);
        }
      }
    }
    return mesh.build();
  }

  /** One end of a ladder, let down to the floor if it is the lower and that is near. */
  private static Vector3f grounded(Cave cave, Vector3f end, Vector3f other) {
    float drop = cave.rock().distanceToRock(end, new Vector3f(0, -1, 0), 1.5f);
    return end.y < other.y && drop < 1.5f ? end.subtract(0, drop, 0) : end;
  }

  private static void ladder(Vector3f from, Vector3f to, MeshBuilder mesh) {
    rod(from.add(HALF_RUNG), to.add(HALF_RUNG), 0.012f, ROPE, mesh);
    rod(from.subtract(HALF_RUNG), to.subtract(HALF_RUNG), 0.012f, ROPE, mesh);
    int rungs = Math.max(1, Math.round(from.distance(to) / RUNG_SPACING));
    for (int i = 0; i <= rungs; i++) {
      Vector3f at = FastMath.interpolateLinear((float) i / rungs, from, to);
      rod(at.subtract(HALF_RUNG), at.add(HALF_RUNG), 0.014f, METAL, mesh);
    }
  }

  private static void rope(Vector3f from, Vector3f to, MeshBuilder mesh) {
    Vector3f before = from;
    for (int i = 1; i <= 5; i++) {
      float share = i / 5f;
      Vector3f next =
          FastMath.interpolateLinear(share, from, to)
              .subtractLocal(0, 0.2f * from.distance(to) * share * (1 - share), 0);
      rod(before, next, 0.016f, ROPE, mesh);
      before = next;
    }
  }

  /** An iron from a point of a rope into the nearest rock. */
  private static void anchor(CaveRock rock, Vector3f knot, MeshBuilder mesh) {
    Vector3f nearest = null;
    float least = LONGEST_STAY;
    for (int i = 0; i < 27; i++) {
      int south = i / 3 % 3 - 1;
      int up = i / 9 - 1;
      Vector3f way = new Vector3f(i % 3 - 1, up, south).normalizeLocal();
      float distance = i == 13 ? least : rock.distanceToRock(knot, way, least);
      if (distance < least) {
        least = distance;
        nearest = way;
      }
    }
    if (nearest != null) {
      rod(
          knot.subtract(nearest.mult(0.05f)),
          knot.add(nearest.mult(least + 0.5f)),
          0.013f,
          METAL,
          mesh);
    }
  }

  private static void rod(
      Vector3f from, Vector3f to, float radius, ColorRGBA colour, MeshBuilder mesh) {
    Vector3f axis = to.subtract(from).normalizeLocal();
    Vector3f right =
        axis.cross(Math.abs(axis.y) < 0.9f ? Vector3f.UNIT_Y : Vector3f.UNIT_X).normalizeLocal();
    Vector3f ahead = axis.cross(right);
    mesh.color(colour.r, colour.g, colour.b, colour.a);
    for (int side = 0; side <= SIDES; side++) {
      double angle = 2 * Math.PI * side / SIDES;
      Vector3f out =
          right
              .mult((float) StrictMath.cos(angle))
              .addLocal(ahead.mult((float) StrictMath.sin(angle)));
      mesh.normal(out.x, out.y, out.z);
      out.multLocal(radius);
      int low = mesh.vertex(from.x + out.x, from.y + out.y, from.z + out.z);
      int high = mesh.vertex(to.x + out.x, to.y + out.y, to.z + out.z);
      if (side > 0) {
        mesh.quad(low - 2, low, high, high - 2);
      }
    }
  }
}
