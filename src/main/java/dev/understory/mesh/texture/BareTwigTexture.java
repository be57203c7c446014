package dev.understory.mesh.texture;

import dev.understory.core.Rng;
import dev.understory.mesh.texture.Canvas.Pen;

/** A cut-out of leafless twigs, which takes the place of a broadleaf's spray in winter. */
final class BareTwigTexture {
  private static final int SIZE = 256;
  private static final SrgbColour TWIG = SrgbColour.of(0x5f4a44);

  private BareTwigTexture() {}

  static Pixels paint() {
    Canvas canvas = Canvas.cutOut(SIZE, TWIG);
    twig(canvas, new Rng(4), new Pen(0.5, 0, 0), 0.92, 2);
    return canvas.pixels();
  }

  private static void twig(Canvas canvas, Rng rng, Pen from, double length, int forks) {
    int joints = 2 + 2 * forks;
    double radius = 0.0024 + 0.0014 * forks;
    Pen pen = from;
    for (int joint = 1; joint <= joints; joint++) {
      canvas.stroke(pen, length / joints, radius, radius, TWIG.times(rng.between(0.8, 1.2)), 1);
      pen = pen.forward(length / joints).turned(rng.between(-0.12, 0.12));
      if (forks > 0 && joint < joints) {
        double angle = (joint % 2 - 0.5) * rng.between(0.9, 1.5);
        twig(canvas, rng, pen.turned(angle), length * (0.66 - 0.45 * joint / joints), forks - 1);
      }
    }
  }
}
