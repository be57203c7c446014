package dev.understory.mesh.texture;

import dev.understory.core.Rng;
import dev.understory.lsystem.Appearance.Foliage;
import dev.understory.mesh.texture.Canvas.Pen;

/**
 * A cut-out of one twig with its needles or leaves, growing up from the middle of the first row.
 */
final class SprayTexture {
  private static final int SIZE = 512;
  private static final SrgbColour TWIG = SrgbColour.of(0x5c4631);
  private static final SrgbColour FRESH = SrgbColour.of(0x87974f);
  private static final Pen FOOT = new Pen(0.5, 0, 0);

  private final Rng rng = new Rng(5);
  private final Canvas canvas;
  private final SrgbColour color;

  private SprayTexture(SrgbColour color) {
    this.color = color;
    canvas = Canvas.cutOut(SIZE, color.times(0.9));
  }

  static Pixels paint(Foliage foliage) {
    SprayTexture spray = new SprayTexture(SrgbColour.of(foliage.color()));
    SprayPainter sprigs = new SprayPainter(spray.canvas, spray.color);
    switch (foliage.spray()) {
      case NEEDLES -> spray.pine();
      case SHORT_NEEDLES -> spray.spruce();
      case LEAVES -> spray.broadleaf();
      case PRICKLES -> sprigs.juniper();
      case LOBED_LEAVES -> sprigs.oak();
      case HANGING_LEAVES -> sprigs.birch();
      case BLADE -> spray.blade();
      case FROND -> sprigs.frond();
    }
    return spray.canvas.pixels();
  }

  /** Bare twigs that fork, each ending in a bottle brush of long needles. */
  private void pine() {
    canvas.stroke(FOOT, 0.66, 0.008, 0.005, TWIG, 1);
    for (int whorl = 0; whorl < 3; whorl++) {
      for (int side = -1; side <= 1; side += 2) {
        double length = (0.27 - 0.075 * whorl) * rng.between(0.85, 1.05);
        Pen twig =
            FOOT.forward(0.1 + 0.22 * whorl + rng.between(0, 0.05))
                .turned(side * rng.between(0.72, 0.88));
        canvas.stroke(twig, length, 0.005, 0.004, TWIG, 1);
        if (whorl < 2) {
          brush(twig.forward(length * 0.6).turned(side * 0.55), 0.13, 0.075, 0.85);
          brush(twig.forward(length * 0.55).turned(-side * 0.7), 0.13, 0.075, 0.8);
        }
        brush(twig.forward(length).turned(-side * 0.2), 0.18, 0.085, 1);
      }
    }
    brush(FOOT.forward(0.66), 0.23, 0.09, 1.05);
  }

  /** A flat bough whose uneven side shoots fork again, all close set with short needles. */
  private void spruce() {
    for (double along = 0.06; along < 0.88; along += 0.075) {
      for (int side = -1; side <= 1; side += 2) {
        double length =
            (0.68 * (1 - along) * Math.min(1, 0.55 + 2 * along) + 0.03) * rng.between(0.6, 1.05);
        Pen twig =
            FOOT.forward(along + rng.between(0, 0.05)).turned(side * rng.between(0.55, 0.95));
        for (double out = 0.07; out < length - 0.05; out += 0.05) {
          Pen shoot = twig.forward(out).turned((rng.chance(0.5) ? 1 : -1) * rng.between(0.5, 0.8));
          brush(shoot, Math.min(0.12, 0.6 * (length - out)), 0.018, rng.between(0.8, 1.1));
        }
        brush(twig, length, 0.019, rng.between(0.85, 1.1));
      }
    }
    brush(FOOT, 0.96, 0.022, 1);
  }

  private void brush(Pen shoot, double length, double needle, double light) {
    canvas.stroke(shoot, length, 0.004, 0.003, TWIG, 1);
    int needles = (int) (length * 400);
    for (int i = 0; i < needles; i++) {
      double along = (double) i / needles;
      double spread = rng.between(-1, 1) * (1.15 - 0.4 * along);
      SrgbColour paint =
          color
              .towards(FRESH, 0.35 * along * rng.nextDouble())
              .times(light * rng.between(0.7, 1.15) * (0.8 + 0.35 * along));
      Pen pen = shoot.forward(length * along).turned(spread);
      canvas.stroke(pen, needle * rng.between(0.8, 1.15), 0.0026, 0.0012, paint, 1);
    }
  }

  /** One broad leaf with its veins. Polygons read its middle, which must stay solid. */
  private void blade() {
    SrgbColour vein = color.towards(FRESH, 0.55);
    canvas.stroke(FOOT.forward(0.4), 0.57, 0.3, 0.01, color, 1);
    canvas.stroke(FOOT, 0.9, 0.006, 0.002, vein, 1);
    for (double along = 0.16; along < 0.75; along += 0.08) {
      for (int side = -1; side <= 1; side += 2) {
        double length = Math.min(0.3, 0.48 * (0.97 - along));
        canvas.stroke(FOOT.forward(along).turned(side * 0.8), length, 0.003, 0.001, vein, 1);
      }
    }
  }

  private void broadleaf() {
    leafyTwig(FOOT, 0.85);
    for (int i = 0; i < 6; i++) {
      leafyTwig(FOOT.forward(0.08 + 0.09 * i).turned(i % 2 == 0 ? 0.8 : -0.8), 0.46 - 0.04 * i);
    }
  }

  private void leafyTwig(Pen twig, double length) {
    canvas.stroke(twig, length, 0.005, 0.002, TWIG, 1);
    int side = 1;
    for (double along = length; along > 0.1; along -= 0.055) {
      SrgbColour paint = color.towards(FRESH, rng.between(0, 0.3)).times(rng.between(0.75, 1.2));
      Pen stalk = twig.forward(along).turned(side * rng.between(0.4, 1.1));
      canvas.leaf(stalk, rng.between(0.085, 0.12), 0.03, paint);
      side = -side;
    }
  }
}
