package dev.understory.mesh;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;

/** Turns meshes that are made for the game's shaders into ones that a plain material can show. */
final class PlainMeshes {
  /** Sets the texture coordinate and colour of a copy of a vertex. */
  interface VertexEditor {
    void dress(MeshBuilder out, int vertex, int variant);
  }

  /** Tells which variant of its vertices a triangle needs; -1 leaves it out. */
  interface TriangleClassifier {
    int variantOf(int a, int b, int c);
  }

  private PlainMeshes() {}

  /** A copy in which a vertex stands once for each variant that a triangle needs of it. */
  static TriangleMesh copy(
      TriangleMesh mesh, int variants, TriangleClassifier classifier, VertexEditor editor) {
    MeshBuilder out = new MeshBuilder();
    int[] copies = new int[variants * mesh.vertexCount()];
    Arrays.fill(copies, -1);
    int[] indices = mesh.indices();
    int[] corners = new int[3];
    Vector3f vector = new Vector3f();
    for (int first = 0; first < indices.length; first += 3) {
      int variant = classifier.variantOf(indices[first], indices[first + 1], indices[first + 2]);
      if (variant < 0) {
        continue;
      }
      for (int corner = 0; corner < 3; corner++) {
        int vertex = indices[first + corner];
        int slot = vertex * variants + variant;
        if (copies[slot] < 0) {
          if (!(vector(mesh.normals(), vertex, vector).normalizeLocal().lengthSquared() > 0.5f)) {
            vector.set(Vector3f.UNIT_Y);
          }
          out.normal(vector.x, vector.y, vector.z);
          editor.dress(out, vertex, variant);
          vector(mesh.positions(), vertex, vector);
          copies[slot] = out.vertex(vector.x, vector.y, vector.z);
        }
        corners[corner] = copies[slot];
      }
      out.triangle(corners[0], corners[1], corners[2]);
    }
    return out.build();
  }

  /** Rock with a tile of so many metres projected along the axis that each triangle faces most. */
  static TriangleMesh boxMapped(TriangleMesh mesh, float tile) {
    float[] at = mesh.positions();
    float[] normals = mesh.normals();
    return copy(
        mesh,
        3,
        (a, b, c) -> {
          float x = Math.abs(normals[3 * a] + normals[3 * b] + normals[3 * c]);
          float y = Math.abs(normals[3 * a + 1] + normals[3 * b + 1] + normals[3 * c + 1]);
          float z = Math.abs(normals[3 * a + 2] + normals[3 * b + 2] + normals[3 * c + 2]);
          return y >= Math.max(x, z) ? 1 : x >= z ? 0 : 2;
        },
        (out, vertex, axis) -> {
          out.uv(
              at[3 * vertex + (axis == 0 ? 2 : 0)] / tile,
              at[3 * vertex + (axis == 1 ? 2 : 1)] / tile);
          shade(out, mesh, vertex);
        });
  }

  /**
   * Turns each card of a fresh copy to face the way of its normals, and bends those towards its
   * own. Other renderers paint a surface black where the two disagree.
   */
  static void faceNormals(TriangleMesh cards) {
    int[] indices = cards.indices();
    float[] given = cards.normals().clone();
    for (int first = 0; first < indices.length; first += 3) {
      Vector3f[] corners = new Vector3f[3];
      Vector3f mean = new Vector3f();
      for (int i = 0; i < 3; i++) {
        corners[i] = vector(cards.positions(), indices[first + i], new Vector3f());
        mean.addLocal(vector(given, indices[first + i], new Vector3f()));
      }
      Vector3f face = FastMath.computeNormal(corners[0], corners[1], corners[2]);
      if (face.dot(mean) < 0) {
        face.negateLocal();
        int second = indices[first + 1];
        indices[first + 1] = indices[first + 2];
        indices[first + 2] = second;
      }
      for (int i = first; i < first + 3; i++) {
        Vector3f bent = vector(given, indices[i], mean).scaleAdd(0.8f, face).normalizeLocal();
        System.arraycopy(bent.toArray(null), 0, cards.normals(), 3 * indices[i], 3);
      }
    }
  }

  /** Greys a vertex by how open it lies, which the game's meshes keep in red. */
  static void shade(MeshBuilder out, TriangleMesh mesh, int vertex) {
    float open = 0.45f + 0.55f * FastMath.saturate(mesh.colors()[4 * vertex]);
    out.color(open, open, open, 1);
  }

  static Vector3f vector(float[] triples, int index, Vector3f store) {
    return store.set(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
  }
}
