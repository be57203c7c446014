package dev.understory.mesh.texture;

import dev.understory.core.Rng;
import dev.understory.mesh.texture.Canvas.Pen;

/** Paints the sprays of oak, birch, juniper and fern, each from the middle of the first row. */
final class SprayPainter {
  private static final SrgbColour TWIG = SrgbColour.of(0x4a392c);
  private static final SrgbColour SUNLIT = SrgbColour.of(0x9aab4c);
  private static final Pen FOOT = new Pen(0.5, 0, 0);

  /** The length of each pair of an oak leaf's lobes, from stalk to tip, over that of the leaf. */
  private static final double[] LOBES = {0.09, 0.17, 0.23, 0.18};

  private final Rng rng = new Rng(6);
  private final Canvas canvas;
  private final SrgbColour color;

  SprayPainter(Canvas canvas, SrgbColour color) {
    this.canvas = canvas;
    this.color = color;
  }

  /** A crooked twig whose side shoots end in rosettes of lobed leaves. */
  void oak() {
    Pen twig = FOOT;
    for (int node = 0; node < 6; node++) {
      int side = node % 2 == 0 ? 1 : -1;
      canvas.stroke(twig, 0.125, 0.008 - 0.0008 * node, 0.007 - 0.0008 * node, TWIG, 1);
      twig = twig.forward(0.125);
      Pen shoot = new Pen(twig.u(), twig.v(), side * rng.between(0.9, 1.15));
      double length = node < 4 ? rng.between(0.27, 0.33) : 0.2;
      canvas.stroke(shoot, length, 0.005, 0.003, TWIG, 1);
      rosette(shoot.forward(length * 0.25), 3, 0.75);
      rosette(shoot.forward(length * 0.62).turned(side * 0.6), 3, 0.88);
      rosette(shoot.forward(length), 6, 1);
      twig = new Pen(twig.u(), twig.v(), -side * 0.2);
    }
    canvas.stroke(twig, 0.08, 0.004, 0.003, TWIG, 1);
    rosette(twig.forward(0.08), 6, 1.05);
  }

  private void rosette(Pen bud, int leaves, double light) {
    for (int i = 0; i < leaves; i++) {
      Pen stalk = bud.turned(4.4 * ((i + 0.5) / leaves - 0.5) + rng.between(-0.2, 0.2));
      double length = rng.between(0.085, 0.11);
      SrgbColour paint = shade().times(light);
      canvas.stroke(
          stalk.forward(0.2 * length), 0.72 * length, 0.04 * length, 0.1 * length, paint, 1);
      for (int pair = 0; pair < LOBES.length; pair++) {
        for (int side = -1; side <= 1; side += 2) {
          Pen lobe = stalk.forward(length * (0.15 + 0.17 * pair)).turned(side * 0.85);
          canvas.stroke(
              lobe,
              LOBES[pair] * length,
              0.09 * length,
              0.062 * length,
              paint.times(1 + 0.05 * side),
              1);
        }
      }
      canvas.stroke(stalk, 0.85 * length, 0.0016, 0.0006, paint.towards(SUNLIT, 0.5), 1);
    }
  }

  /** Thin strands that part near the foot and then run side by side, strung with small leaves. */
  void birch() {
    for (int strand : new int[] {-3, 3, -2, 2, -1, 1, 0}) {
      Pen pen = FOOT.turned(0.43 * strand);
      double steps = rng.between(25, 31) - 0.8 * Math.abs(strand);
      for (int step = 0; step < steps; step++) {
        canvas.stroke(pen, 0.03, 0.0022, 0.002, TWIG, 1);
        pen = pen.forward(0.03).turned(-0.075 * pen.heading() + rng.between(-0.04, 0.04));
        if (step > 2 && rng.nextDouble() < 0.9) {
          Pen stalk = pen.turned((step % 2 == 0 ? 1 : -1) * rng.between(0.3, 1.2));
          canvas.leaf(
              stalk.forward(0.008), rng.between(0.045, 0.062), rng.between(0.012, 0.019), shade());
        }
      }
    }
  }

  /** A plume of steep shoots, bristling with short needles of which some show their pale side. */
  void juniper() {
    for (int i = 0; i < 18; i++) {
      Pen shoot = FOOT.forward(0.04 * i).turned((i % 2 == 0 ? 1 : -1) * rng.between(0.35, 0.8));
      double length = (0.52 - 0.02 * i) * rng.between(0.75, 1.05);
      prickly(shoot.forward(0.35 * length).turned(0.5), 0.4 * length);
      prickly(shoot.forward(0.5 * length).turned(-0.5), 0.35 * length);
      prickly(shoot, length);
    }
    prickly(FOOT, 0.96);
  }

  private void prickly(Pen shoot, double length) {
    canvas.stroke(shoot, length, 0.003, 0.002, TWIG, 1);
    for (double along = 0; along < length; along += 0.0035) {
      SrgbColour paint =
          color
              .towards(SrgbColour.of(0xa9c0b4), rng.nextDouble() < 0.15 ? 0.4 : 0)
              .times(rng.between(0.7, 1) + 0.3 * along / length);
      canvas.stroke(
          shoot.forward(along).turned(rng.between(-1.2, 1.2)), 0.026, 0.003, 0.001, paint, 1);
    }
  }

  /** A twice-divided frond, drawn as wide as it is long, for a card that is much narrower. */
  void frond() {
    for (double along = 0.14; along < 0.985; along += 0.066 - 0.036 * along) {
      double length = 0.46 * StrictMath.sin(Math.PI * StrictMath.pow(along - 0.015, 1.1)) + 0.01;
      for (int side = -1; side <= 1; side += 2) {
        Pen pinna = FOOT.forward(along).turned(side * (1.52 - 0.14 * along));
        SrgbColour paint = color.towards(SUNLIT, 0.2 * along).times(rng.between(0.85, 1.1));
        canvas.stroke(pinna, length, 0.007, 0.002, paint.times(0.85), 1);
        for (double out = 0.02; out < length; out += 0.026) {
          double lobe = (0.018 - 0.01 * along) * Math.sqrt(1 - out / length);
          canvas.stroke(
              pinna.forward(out).turned(1.1), lobe, 0.009 * lobe / 0.012, 0.004, paint, 1);
          canvas.stroke(
              pinna.forward(out).turned(-1.1), lobe, 0.009 * lobe / 0.012, 0.004, paint, 1);
        }
      }
    }
    canvas.stroke(FOOT, 0.98, 0.014, 0.003, color.towards(TWIG, 0.3), 1);
  }

  private SrgbColour shade() {
    return color.towards(SUNLIT, rng.between(0, 0.2)).times(rng.between(0.7, 1.15));
  }
}
