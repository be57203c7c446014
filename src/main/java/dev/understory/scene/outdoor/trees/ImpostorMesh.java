package dev.understory.scene.outdoor.trees;

import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.Meshes;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * The impostors of one chunk, as one mesh that repeats a tree's numbers at its four corners. An
 * instance of only two triangles leaves most of a renderer's vertex lanes idle.
 */
final class ImpostorMesh {
  private static final int CORNERS = 4;
  private static final int HALF = InstanceBatch.NUMBERS / 2;
  private static final float[] SQUARE = {-0.5f, -0.5f, 0.5f, -0.5f, 0.5f, 0.5f, -0.5f, 0.5f};
  private static final int[] TRIANGLES = {0, 1, 2, 0, 2, 3};

  private final Geometry geometry = new Geometry("impostors", new Mesh());
  private FloatBuffer corners = BufferUtils.createFloatBuffer(0);
  private FloatBuffer first = corners;
  private FloatBuffer second = corners;
  private IntBuffer indices = BufferUtils.createIntBuffer(0);

  /** Takes {@link InstanceBatch#NUMBERS} numbers for each tree. */
  void fill(float[] trees) {
    int count = trees.length / InstanceBatch.NUMBERS;
    if (count * SQUARE.length > corners.capacity()) {
      makeRoom(corners.capacity() == 0 ? count : count + count / 2);
    }
    first.clear();
    second.clear();
    for (int corner = 0; corner < count * CORNERS; corner++) {
      int at = corner / CORNERS * InstanceBatch.NUMBERS;
      first.put(trees, at, HALF);
      second.put(trees, at + HALF, HALF);
    }
    Mesh mesh = geometry.getMesh();
    mesh.setBuffer(VertexBuffer.Type.TexCoord2, HALF, first.flip());
    mesh.setBuffer(VertexBuffer.Type.TexCoord3, HALF, second.flip());
    mesh.setBuffer(VertexBuffer.Type.Position, 2, corners.clear().limit(count * SQUARE.length));
    mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.clear().limit(count * TRIANGLES.length));
  }

  void draw(RenderManager renderer, Material material) {
    geometry.setMaterial(material);
    renderer.renderGeometry(geometry);
  }

  void dispose() {
    Meshes.free(geometry.getMesh());
  }

  private void makeRoom(int count) {
    corners = BufferUtils.createFloatBuffer(count * SQUARE.length);
    first = BufferUtils.createFloatBuffer(count * CORNERS * HALF);
    second = BufferUtils.createFloatBuffer(first.capacity());
    indices = BufferUtils.createIntBuffer(count * TRIANGLES.length);
    for (int card = 0; card < count; card++) {
      corners.put(SQUARE);
      for (int corner : TRIANGLES) {
        indices.put(card * CORNERS + corner);
      }
    }
  }
}
