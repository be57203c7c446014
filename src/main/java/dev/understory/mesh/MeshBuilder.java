package dev.understory.mesh;

import java.util.Arrays;

/**
 * Gathers a {@link TriangleMesh}. As in immediate-mode drawing, a vertex takes the normal, texture
 * coordinate and colour that were set last.
 */
public final class MeshBuilder {
  private static final int NORMAL = 3;
  private static final int UV = 6;
  private static final int COLOR = 8;

  private final float[] next = {0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1};
  private float[] vertices = new float[64 * next.length];
  private int[] indices = new int[192];
  private int vertexCount;
  private int indexCount;

  /** Sets the normal of the vertices to come. */
  public void normal(float x, float y, float z) {
    next[NORMAL] = x;
    next[NORMAL + 1] = y;
    next[NORMAL + 2] = z;
  }

  /** Sets the texture coordinate of the vertices to come. */
  public void uv(float u, float v) {
    next[UV] = u;
    next[UV + 1] = v;
  }

  /** Sets the colour of the vertices to come. */
  public void color(float r, float g, float b, float a) {
    next[COLOR] = r;
    next[COLOR + 1] = g;
    next[COLOR + 2] = b;
    next[COLOR + 3] = a;
  }

  /** Adds a vertex and returns its index. */
  public int vertex(float x, float y, float z) {
    next[0] = x;
    next[1] = y;
    next[2] = z;
    if ((vertexCount + 1) * next.length > vertices.length) {
      vertices = Arrays.copyOf(vertices, 2 * vertices.length);
    }
    System.arraycopy(next, 0, vertices, vertexCount * next.length, next.length);
    return vertexCount++;
  }

  /** Adds a triangle, anticlockwise seen from outside. */
  public void triangle(int a, int b, int c) {
    if (indexCount == indices.length) {
      indices = Arrays.copyOf(indices, 2 * indices.length);
    }
    indices[indexCount++] = a;
    indices[indexCount++] = b;
    indices[indexCount++] = c;
  }

  /** Adds two triangles that share the diagonal from {@code a} to {@code c}. */
  public void quad(int a, int b, int c, int d) {
    triangle(a, b, c);
    triangle(a, c, d);
  }

  /** The mesh so far. */
  public TriangleMesh build() {
    return new TriangleMesh(
        attribute(0, 3),
        attribute(NORMAL, 3),
        attribute(UV, 2),
        attribute(COLOR, 4),
        Arrays.copyOf(indices, indexCount));
  }

  private float[] attribute(int offset, int size) {
    float[] values = new float[vertexCount * size];
    for (int i = 0; i < vertexCount; i++) {
      System.arraycopy(vertices, i * next.length + offset, values, i * size, size);
    }
    return values;
  }
}
