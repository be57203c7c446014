package dev.understory.mesh.texture;

import dev.understory.lsystem.Point;
import dev.understory.mesh.TriangleMesh;
import java.util.Arrays;

/** One orthographic view of a tree, filled triangle by triangle against a depth buffer. */
final class Portrait {
  private interface Surface {
    /** Paints the pixel for the texture coordinate and blue channel given; false if cut away. */
    boolean paint(int x, int y, float u, float v, float blue);
  }

  /** Blends the two barks within each square of samples. */
  private static final float[] DITHER = {0.125f, 0.625f, 0.875f, 0.375f};

  final Pixels colors;
  final Pixels shapes;
  private final float[] depths;
  private final double span;
  private final Point right;
  private final Point up;
  private final Point back;

  Portrait(int width, int height, double span, double heading, double tilt) {
    this.span = span;
    colors = new Pixels(width, height);
    shapes = new Pixels(width, height);
    depths = new float[width * height];
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    right = new Point(1, 0, 0).turned(Point.UP, heading);
    up = Point.UP.turned(right, -tilt);
    back = right.cross(up);
    // What filtering blends into the outline: a dull green that faces the viewer.
    colors.fill(0.29f, 0.36f, 0.23f, 0);
    shapes.fill(0.5f, 0.6f, 0.7f, 0);
  }

  void drawWood(TriangleMesh wood, Pixels bark, Pixels upperBark) {
    draw(
        wood,
        (x, y, u, v, upper) -> {
          copy(
              upper > 0.35 + 0.5 * DITHER[(x & 1) + 2 * (y & 1)] ? upperBark : bark, u, v, x, y, 1);
          return true;
        });
  }

  void drawFoliage(TriangleMesh foliage, Pixels spray) {
    draw(
        foliage,
        (x, y, u, v, tint) -> {
          boolean solid = spray.get(texel(u, spray.width()), texel(v, spray.height()), 3) >= 0.5f;
          if (solid) {
            copy(spray, u, v, x, y, 0.88f + 0.24f * tint);
          }
          return solid;
        });
  }

  private void copy(Pixels from, float u, float v, int x, int y, float light) {
    int i = texel(u, from.width());
    int j = texel(v, from.height());
    colors.set(
        x, y, light * from.get(i, j, 0), light * from.get(i, j, 1), light * from.get(i, j, 2), 1);
  }

  /** Sizes are powers of two. */
  private static int texel(float coordinate, int size) {
    return (int) (coordinate * size) & (size - 1);
  }

  private void draw(TriangleMesh mesh, Surface surface) {
    float[] seen = new float[3 * mesh.vertexCount()];
    float[] facing = new float[2 * mesh.vertexCount()];
    for (int i = 0; i < mesh.vertexCount(); i++) {
      Point at = point(mesh.positions(), i).plus(Point.UP, -0.5);
      seen[3 * i] = (float) ((at.dot(right) / span + 0.5) * colors.width() - 0.5);
      seen[3 * i + 1] = (float) ((at.dot(up) / ImpostorSheet.SPAN + 0.5) * colors.height() - 0.5);
      seen[3 * i + 2] = (float) at.dot(back);
      facing[2 * i] = (float) (0.5 + point(mesh.normals(), i).dot(right) / 2);
      facing[2 * i + 1] = (float) (0.5 + point(mesh.normals(), i).dot(up) / 2);
    }
    int[] indices = mesh.indices();
    // Nearest first, so that most of what a crown hides is never painted.
    long[] order = new long[indices.length / 3];
    Arrays.setAll(order, i -> (long) (-seen[3 * indices[3 * i] + 2] * 65_536) << Integer.SIZE | i);
    Arrays.sort(order);
    for (long entry : order) {
      int i = 3 * (int) entry;
      fill(mesh, seen, facing, new Triangle(indices[i], indices[i + 1], indices[i + 2]), surface);
    }
  }

  private record Triangle(int a, int b, int c) {
    /** An attribute at the point that lies {@code s} towards b and {@code t} towards c. */
    float blend(float[] values, int stride, int part, float s, float t) {
      return values[stride * a + part] * (1 - s - t)
          + values[stride * b + part] * s
          + values[stride * c + part] * t;
    }
  }

  private void fill(
      TriangleMesh mesh, float[] seen, float[] facing, Triangle corners, Surface surface) {
    float ax = seen[3 * corners.a()];
    float ay = seen[3 * corners.a() + 1];
    float bx = seen[3 * corners.b()] - ax;
    float by = seen[3 * corners.b() + 1] - ay;
    float cx = seen[3 * corners.c()] - ax;
    float cy = seen[3 * corners.c() + 1] - ay;
    float perArea = 1 / (bx * cy - by * cx);
    int left = Math.max(1, (int) Math.ceil(ax + Math.min(0, Math.min(bx, cx))));
    // The roots are cut short, or they would bleed into the cell below.
    int low = Math.max(colors.height() / 22, (int) Math.ceil(ay + Math.min(0, Math.min(by, cy))));
    int last = Math.min(colors.width() - 2, (int) (ax + Math.max(0, Math.max(bx, cx))));
    int top = Math.min(colors.height() - 2, (int) (ay + Math.max(0, Math.max(by, cy))));
    for (int y = low; y <= top; y++) {
      for (int x = left; x <= last; x++) {
        float s = ((x - ax) * cy - (y - ay) * cx) * perArea;
        float t = ((y - ay) * bx - (x - ax) * by) * perArea;
        if (!(s >= 0 && t >= 0 && s + t <= 1)) {
          continue;
        }
        float depth = corners.blend(seen, 3, 2, s, t);
        if (depth > depths[y * colors.width() + x]
            && surface.paint(
                x,
                y,
                corners.blend(mesh.uvs(), 2, 0, s, t),
                corners.blend(mesh.uvs(), 2, 1, s, t),
                corners.blend(mesh.colors(), 4, 2, s, t))) {
          depths[y * colors.width() + x] = depth;
          float sky = corners.blend(mesh.colors(), 4, 0, s, t);
          shapes.set(
              x, y, corners.blend(facing, 2, 0, s, t), corners.blend(facing, 2, 1, s, t), sky, 1);
        }
      }
    }
  }

  private static Point point(float[] values, int vertex) {
    return new Point(values[3 * vertex], values[3 * vertex + 1], values[3 * vertex + 2]);
  }
}
