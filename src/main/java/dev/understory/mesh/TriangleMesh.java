package dev.understory.mesh;

/**
 * Indexed triangles, anticlockwise seen from outside, in metres. The arrays are shared and not
 * copied: do not change them.
 */
public final class TriangleMesh {
  private final float[] positions;
  private final float[] normals;
  private final float[] uvs;
  private final float[] colors;
  private final int[] indices;

  TriangleMesh(float[] positions, float[] normals, float[] uvs, float[] colors, int[] indices) {
    this.positions = positions;
    this.normals = normals;
    this.uvs = uvs;
    this.colors = colors;
    this.indices = indices;
  }

  /** Three numbers a vertex. */
  public float[] positions() {
    return positions;
  }

  /** Three numbers a vertex, of unit length. */
  public float[] normals() {
    return normals;
  }

  /** Two numbers a vertex. */
  public float[] uvs() {
    return uvs;
  }

  /** Four numbers a vertex, whose meaning is the material's: a tint, occlusion or sway. */
  public float[] colors() {
    return colors;
  }

  /** Three vertices a triangle. */
  public int[] indices() {
    return indices;
  }

  public int vertexCount() {
    return positions.length / 3;
  }

  public int triangleCount() {
    return indices.length / 3;
  }
}
