package dev.understory.mesh;

import dev.understory.lsystem.Point;
import dev.understory.mesh.texture.Pixels;
import java.util.Arrays;

/**
 * One orthographic view of a tree, filled triangle by triangle against a depth buffer. A triangle
 * is a few pixels across, so it is given one normal and one shade.
 */
final class TreeRasterizer {
  /** What filtering blends into the outline: a dull green that faces the viewer. */
  private static final int HIDDEN_COLOR = Pixels.pack(0.29f, 0.36f, 0.23f, 0);

  private static final int HIDDEN_SHAPE = Pixels.pack(0.5f, 0.6f, 0.7f, 0);
  private static final int OPAQUE = 0xff;

  /** Packed as by {@link Pixels#pack}, row after row. */
  final int[] colors;

  final int[] shapes;

  private final int width;
  private final int height;
  private final float[] depths;
  private final double span;
  private Point right = Point.UP;
  private Point up = Point.UP;

  /** For each vertex, its column, row and nearness. */
  private float[] projected = {};

  /** A texture whose sides are powers of two, packed for quick reading. */
  static final class PackedTexture {
    private final int width;
    private final int height;
    private final int[] texels;

    PackedTexture(Pixels pixels) {
      width = pixels.width();
      height = pixels.height();
      texels = pixels.packed();
    }

    private int at(float u, float v) {
      return texels[
          ((int) (v * height) & (height - 1)) * width + ((int) (u * width) & (width - 1))];
    }
  }

  /** A picture of so many pixels, which is {@code span} tree heights wide. */
  TreeRasterizer(int width, int height, double span) {
    this.width = width;
    this.height = height;
    this.span = span;
    colors = new int[width * height];
    shapes = new int[colors.length];
    depths = new float[colors.length];
  }

  /** Starts afresh, from another side. */
  void begin(double heading, double tilt) {
    right = new Point(1, 0, 0).turned(Point.UP, heading);
    up = Point.UP.turned(right, -tilt);
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    Arrays.fill(colors, HIDDEN_COLOR);
    Arrays.fill(shapes, HIDDEN_SHAPE);
  }

  void drawWood(TriangleMesh wood, PackedTexture bark, PackedTexture upperBark) {
    project(wood);
    for (int first = 0; first < wood.indices().length; first += 3) {
      // The two barks meet at a different height on each side, which blends them from afar.
      boolean upper = mean(wood, first, wood.colors(), 4, 2) > 0.45 + 0.1 * (first % 4);
      fill(wood, first, upper ? upperBark : bark, 1, 0);
    }
  }

  void drawFoliage(TriangleMesh foliage, PackedTexture spray) {
    project(foliage);
    for (int first = 0; first < foliage.indices().length; first += 3) {
      float light = 0.88f + 0.24f * mean(foliage, first, foliage.colors(), 4, 2);
      fill(foliage, first, spray, light, Pixels.OPAQUE_FROM);
    }
  }

  private void project(TriangleMesh mesh) {
    float[] positions = mesh.positions();
    if (projected.length < positions.length) {
      projected = new float[positions.length];
    }
    Point back = right.cross(up);
    for (int at = 0; at < positions.length; at += 3) {
      float x = positions[at];
      float y = positions[at + 1] - 0.5f;
      float z = positions[at + 2];
      projected[at] = (float) ((along(right, x, y, z) / span + 0.5) * width - 0.5);
      projected[at + 1] = (float) ((along(up, x, y, z) / ImpostorAtlas.SPAN + 0.5) * height - 0.5);
      projected[at + 2] = along(back, x, y, z);
    }
  }

  private int shape(TriangleMesh mesh, int first) {
    float x = mean(mesh, first, mesh.normals(), 3, 0);
    float y = mean(mesh, first, mesh.normals(), 3, 1);
    float z = mean(mesh, first, mesh.normals(), 3, 2);
    float sky = mean(mesh, first, mesh.colors(), 4, 0);
    return Pixels.pack(0.5f + along(right, x, y, z) / 2, 0.5f + along(up, x, y, z) / 2, sky, 1);
  }

  /** Paints the triangle whose corners start at index {@code first}, where its alpha is enough. */
  private void fill(
      TriangleMesh mesh, int first, PackedTexture swatch, float light, int leastAlpha) {
    int a = mesh.indices()[first];
    int b = mesh.indices()[first + 1];
    int c = mesh.indices()[first + 2];
    float ax = projected[3 * a];
    float ay = projected[3 * a + 1];
    float bx = projected[3 * b] - ax;
    float by = projected[3 * b + 1] - ay;
    float cx = projected[3 * c] - ax;
    float cy = projected[3 * c + 1] - ay;
    float perArea = 1 / (bx * cy - by * cx);
    int left = Math.max(1, (int) (ax + Math.min(0, Math.min(bx, cx))) + 1);
    int last = Math.min(width - 2, (int) (ax + Math.max(0, Math.max(bx, cx))));
    // The roots are cut short, or they would bleed into the cell below.
    int low = Math.max(height / 22, (int) (ay + Math.min(0, Math.min(by, cy))) + 1);
    int top = Math.min(height - 2, (int) (ay + Math.max(0, Math.max(by, cy))));
    float[] uvs = mesh.uvs();
    int shape = 0;
    for (int y = low; y <= top; y++) {
      // The shares of the way from corner a towards b and towards c.
      float s = ((left - ax) * cy - (y - ay) * cx) * perArea;
      float t = ((y - ay) * bx - (left - ax) * by) * perArea;
      for (int at = y * width + left; at <= y * width + last; at++) {
        float r = 1 - s - t;
        float depth =
            r * projected[3 * a + 2] + s * projected[3 * b + 2] + t * projected[3 * c + 2];
        if (r >= 0 && s >= 0 && t >= 0 && depth > depths[at]) {
          int texel =
              swatch.at(
                  r * uvs[2 * a] + s * uvs[2 * b] + t * uvs[2 * c],
                  r * uvs[2 * a + 1] + s * uvs[2 * b + 1] + t * uvs[2 * c + 1]);
          if ((texel & OPAQUE) >= leastAlpha) {
            shape = shape == 0 ? shape(mesh, first) : shape;
            depths[at] = depth;
            shapes[at] = shape;
            colors[at] = lit(texel, light);
          }
        }
        s += cy * perArea;
        t -= by * perArea;
      }
    }
  }

  private static int lit(int texel, float light) {
    return Math.min(255, (int) (light * (texel >>> 24))) << 24
        | Math.min(255, (int) (light * (texel >> 16 & 0xff))) << 16
        | Math.min(255, (int) (light * (texel >> 8 & 0xff))) << 8
        | OPAQUE;
  }

  private static float along(Point axis, float x, float y, float z) {
    return (float) (axis.x() * x + axis.y() * y + axis.z() * z);
  }

  /** One part of an attribute, at the middle of a triangle. */
  private static float mean(TriangleMesh mesh, int first, float[] values, int stride, int part) {
    int[] corners = mesh.indices();
    return (values[stride * corners[first] + part]
            + values[stride * corners[first + 1] + part]
            + values[stride * corners[first + 2] + part])
        / 3;
  }
}
