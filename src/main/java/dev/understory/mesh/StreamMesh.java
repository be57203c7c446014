package dev.understory.mesh;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.VoxelChunk;
import java.util.List;

/**
 * Running water, as a ribbon along each stream's bed, with a second across it where it falls. The
 * texture coordinate runs from -1 to 1 across it, and in metres along it. A vertex's red is how
 * steep the water is, and its alpha fades at both ends.
 */
final class StreamMesh {
  private static final float HALF_WIDTH = 0.6f;
  private static final float FADE_METRES = 1.5f;

  /** A fall comes down so far beside its ladder. */
  private static final Vector3f BESIDE = new Vector3f(-0.6f, 0, -0.45f);

  private final MeshBuilder mesh = new MeshBuilder();
  private final float lift;

  private StreamMesh(CaveStyle style) {
    // A block's top lies up to half a voxel above the floor that it stands for.
    lift = style == CaveStyle.BLOCKS ? 0.29f : 0.09f;
  }

  /** The pieces of the streams that begin in a chunk. */
  static TriangleMesh of(Cave cave, VoxelChunk chunk) {
    StreamMesh streams = new StreamMesh(cave.settings().get(Cave.STYLE));
    for (List<Vector3f> course : cave.water().streams()) {
      float along = 0;
      for (int i = 0; i + 1 < course.size(); i++) {
        float length = course.get(i).distance(course.get(i + 1));
        if (chunk.holds(course.get(i))) {
          streams.piece(course, i, along, length, false);
          if (Math.max(steepness(course, i), steepness(course, i + 1)) > 0.5f) {
            streams.piece(course, i, along, length, true);
          }
        }
        along += length;
      }
    }
    return streams.mesh.build();
  }

  private static Vector3f flow(List<Vector3f> course, int at, int span) {
    return course
        .get(Math.min(course.size() - 1, at + span))
        .subtract(course.get(Math.max(0, at - span)))
        .normalizeLocal();
  }

  private static float steepness(List<Vector3f> course, int at) {
    return FastMath.saturate(-1.25f * flow(course, at, 1).y - 0.15f);
  }

  private void piece(
      List<Vector3f> course, int first, float along, float length, boolean crosswise) {
    int corner = 0;
    for (int i = first; i <= first + 1; i++) {
      float steep = steepness(course, i);
      Vector3f flow = flow(course, i, 2);
      Vector3f aside = new Vector3f(-flow.z + 0.02f * steep, 0, flow.x).normalizeLocal();
      Vector3f normal = aside.cross(flow).normalizeLocal();
      float metres = along + (i - first) * length;
      float width = HALF_WIDTH * (1 + Math.min(1.6f, 0.03f * freeFall(course, i)));
      Vector3f across = (crosswise ? normal.mult(steep) : aside).mult(width);
      Vector3f at = BESIDE.mult(steep * steep).addLocal(course.get(i)).addLocal(0, lift, 0);
      mesh.normal(normal.x, normal.y, normal.z);
      mesh.color(
          steep,
          0,
          0,
          Math.min(
              1,
              Math.min(metres, course.get(i).distance(course.get(course.size() - 1)))
                  / FADE_METRES));
      mesh.uv(-1, metres);
      mesh.vertex(at.x - across.x, at.y - across.y, at.z - across.z);
      mesh.uv(1, metres);
      corner = mesh.vertex(at.x + across.x, at.y + across.y, at.z + across.z);
    }
    mesh.quad(corner - 3, corner - 2, corner, corner - 1);
  }

  /** Metres that the water has been falling; it spreads as it does. */
  private static float freeFall(List<Vector3f> course, int at) {
    int top = at;
    while (top > 0 && steepness(course, top) >= 1) {
      top--;
    }
    return course.get(top).y - course.get(at).y;
  }
}
