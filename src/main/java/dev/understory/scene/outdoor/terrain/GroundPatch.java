package dev.understory.scene.outdoor.terrain;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import dev.understory.scene.render.RenderPass;
import dev.understory.terrain.GroundGrid;
import java.nio.FloatBuffer;

/** A square of ground with a fixed count of points, which can be laid anywhere at any spacing. */
final class GroundPatch {
  final Geometry geometry = new Geometry("ground", new Mesh());
  int column;
  int row;
  int stride;

  private final int side;
  private final FloatBuffer positions;
  private final FloatBuffer normals;
  private final Vector3f normal = new Vector3f();

  /** With a rim of one point, for the normals. */
  private final float[] heights;

  private float halfWidth;
  private float low;
  private float high;

  GroundPatch(int side, VertexBuffer[] seams) {
    this.side = side;
    heights = new float[(side + 2) * (side + 2)];
    positions = BufferUtils.createFloatBuffer(3 * side * side);
    normals = BufferUtils.createFloatBuffer(3 * side * side);
    Mesh mesh = geometry.getMesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, normals);
    mesh.setBuffer(seams[0]);
    mesh.setLodLevels(seams);
  }

  /** Lays it with its north-west corner on a point, taking every {@code newStride}-th point. */
  void lay(MirroredHeightField terrain, int newColumn, int newRow, int newStride) {
    column = newColumn;
    row = newRow;
    stride = newStride;
    GroundGrid field = terrain.field();
    int wide = side + 2;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = terrain.at(column + (i % wide - 1) * stride, row + (i / wide - 1) * stride);
    }
    positions.clear();
    normals.clear();
    low = Float.POSITIVE_INFINITY;
    high = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < side * side; i++) {
      int x = column + i % side * stride;
      int z = row + i / side * stride;
      int at = (i / side + 1) * wide + i % side + 1;
      float height = heights[at];
      low = Math.min(low, height);
      high = Math.max(high, height);
      // World coordinates: neighbours then share their edge bit for bit, and no crack opens.
      positions.put(field.x(x)).put(height).put(field.z(z));
      normal
          .set(
              heights[at - 1] - heights[at + 1],
              2 * field.cellSize() * stride,
              heights[at - wide] - heights[at + wide])
          .normalizeLocal();
      normals.put(normal.x).put(normal.y).put(normal.z);
    }
    halfWidth = (side - 1) * field.cellSize() * stride / 2;
    geometry.getMesh().getBuffer(VertexBuffer.Type.Position).setUpdateNeeded();
    geometry.getMesh().getBuffer(VertexBuffer.Type.Normal).setUpdateNeeded();
  }

  boolean seenIn(RenderPass pass, float range) {
    float x = positions.get(0) + halfWidth;
    float y = (low + high) / 2;
    float z = positions.get(2) + halfWidth;
    return pass.sees(x, y, z, halfWidth, high - y)
        && pass.rangeTo(x, y, z, halfWidth, high - y) < range;
  }

  /** Frees its own buffers; the seams are shared. */
  void dispose() {
    geometry.getMesh().getBuffer(VertexBuffer.Type.Position).dispose();
    geometry.getMesh().getBuffer(VertexBuffer.Type.Normal).dispose();
  }

  float highest() {
    return high;
  }
}
