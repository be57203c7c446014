package dev.understory.mesh.texture;

/**
 * Paints smooth-edged strokes. Coordinates run from 0 to 1. Alpha means coverage on a cut-out, and
 * height on a tile, whose strokes wrap round its edges.
 */
final class Canvas {
  /** Sets the pixel of an index, whose middle is at a point. */
  interface PixelPainter {
    void paint(int at, double u, double v);
  }

  private final Pixels pixels;
  private final boolean tiles;

  private Canvas(Pixels pixels, boolean tiles) {
    this.pixels = pixels;
    this.tiles = tiles;
  }

  /** A transparent canvas. Its hidden colour is what filtering blends into the edges. */
  static Canvas cutOut(int size, SrgbColour hidden) {
    Canvas canvas = new Canvas(new Pixels(size, size), false);
    canvas.pixels.fill(hidden.red(), hidden.green(), hidden.blue(), 0);
    return canvas;
  }

  static Canvas tile(int width, int height) {
    return new Canvas(new Pixels(width, height), true);
  }

  Pixels pixels() {
    return pixels;
  }

  void paintEachPixel(PixelPainter paintEachPixel) {
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        paintEachPixel.paint(
            y * pixels.width() + x, (x + 0.5) / pixels.width(), (y + 0.5) / pixels.height());
      }
    }
  }

  void set(int at, SrgbColour paint, double alpha) {
    pixels.set(at, Pixels.pack(paint.red(), paint.green(), paint.blue(), (float) alpha));
  }

  /** A point with a heading, in radians clockwise from up. */
  record Pen(double u, double v, double heading) {
    Pen forward(double distance) {
      return new Pen(
          u + StrictMath.sin(heading) * distance, v + StrictMath.cos(heading) * distance, heading);
    }

    Pen turned(double radians) {
      return new Pen(u, v, heading + radians);
    }
  }

  /** A straight stroke that narrows from one radius to another. */
  void stroke(
      Pen from, double length, double radius, double endRadius, SrgbColour paint, double alpha) {
    int packed = Pixels.pack(paint.red(), paint.green(), paint.blue(), (float) alpha);
    Pen to = from.forward(length);
    int size = pixels.width();
    double x0 = from.u() * size;
    double y0 = from.v() * size;
    double dx = to.u() * size - x0;
    double dy = to.v() * size - y0;
    double margin = Math.max(radius, endRadius) * size + 1;
    double perLength = 1 / Math.max(1e-9, dx * dx + dy * dy);
    for (int y = (int) (y0 + Math.min(0, dy) - margin); y <= y0 + Math.max(0, dy) + margin; y++) {
      for (int x = (int) (x0 + Math.min(0, dx) - margin); x <= x0 + Math.max(0, dx) + margin; x++) {
        double along = ((x - x0) * dx + (y - y0) * dy) * perLength;
        along = along < 0 ? 0 : along > 1 ? 1 : along;
        double offX = x - x0 - along * dx;
        double offY = y - y0 - along * dy;
        double reach = (radius + (endRadius - radius) * along) * size + 0.5;
        if (offX * offX + offY * offY < reach * reach) {
          blend(x, y, packed, Math.min(1, reach - Math.sqrt(offX * offX + offY * offY)));
        }
      }
    }
  }

  /** A pointed leaf, widest a third of the way along. */
  void leaf(Pen from, double length, double radius, SrgbColour paint) {
    stroke(from, length * 0.35, radius * 0.2, radius, paint.times(0.92), 1);
    stroke(from.forward(length * 0.35), length * 0.65, radius, radius * 0.12, paint, 1);
  }

  private void blend(int column, int row, int packed, double cover) {
    // Sides are powers of two.
    int x = column & (pixels.width() - 1);
    int y = row & (pixels.height() - 1);
    if (tiles || (x == column && y == row)) {
      pixels.blend(y * pixels.width() + x, packed, (int) (256 * cover));
    }
  }
}
