package dev.understory.scene.render;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import dev.understory.mesh.TriangleMesh;

/** Carries plain triangle data into jME, and frees it again. */
public final class Meshes {
  private static final int SHORT_INDEX_LIMIT = 65_535;

  private Meshes() {}

  /** A new jME mesh with positions, normals, texture coordinates and colours. */
  public static Mesh of(TriangleMesh source) {
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, source.positions());
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, source.normals());
    mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, source.uvs());
    mesh.setBuffer(VertexBuffer.Type.Color, 4, source.colors());
    int[] indices = source.indices();
    if (source.vertexCount() > SHORT_INDEX_LIMIT) {
      mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
    } else {
      short[] narrow = new short[indices.length];
      for (int i = 0; i < indices.length; i++) {
        narrow[i] = (short) indices[i];
      }
      mesh.setBuffer(VertexBuffer.Type.Index, 3, narrow);
    }
    mesh.updateBound();
    return mesh;
  }

  /** Frees a mesh's buffers on the GPU, without waiting for the garbage collector. */
  public static void free(Mesh mesh) {
    mesh.getBufferList().forEach(VertexBuffer::dispose);
  }
}
