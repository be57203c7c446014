package dev.understory.mesh.texture;

import dev.understory.core.Rng;
import dev.understory.mesh.texture.Canvas.Pen;

/**
 * Cut-outs of the low plants of the forest floor, seen from the side and rooted in the first row.
 */
public enum CoverTexture {
  GRASS,
  HEATHER,
  BLUEBERRY,
  STRAW;

  private static final int SIZE = 256;

  /** All the plants side by side, in this order. */
  public static Pixels atlas() {
    Pixels atlas = new Pixels(SIZE * values().length, SIZE);
    CoverTexture[] plants = values();
    for (int i = 0; i < plants.length; i++) {
      atlas.paste(plants[i].paint(), i, 0);
    }
    return atlas;
  }

  private Pixels paint() {
    Rng rng = new Rng(3).fork(name());
    return switch (this) {
      case GRASS -> blades(rng, SrgbColour.of(0x5a7238), SrgbColour.of(0x8f934f), 90, false);
      case STRAW -> blades(rng, SrgbColour.of(0x7f8a44), SrgbColour.of(0x9c8f60), 50, true);
      case HEATHER -> heather(rng);
      case BLUEBERRY -> blueberry(rng);
    };
  }

  private static Pixels blades(
      Rng rng, SrgbColour green, SrgbColour dry, int count, boolean seeding) {
    Canvas canvas = Canvas.cutOut(SIZE, green.towards(dry, 0.5));
    for (int blade = 0; blade < count; blade++) {
      double offset = rng.between(-1, 1);
      Pen pen = new Pen(0.5 + 0.26 * offset, 0, 0.2 * offset + rng.between(-0.2, 0.2));
      double step = rng.between(0.04, 0.115) * (1 - 0.35 * Math.abs(offset));
      double bend = rng.between(-0.11, 0.11);
      SrgbColour paint = green.towards(dry, rng.nextDouble()).times(rng.between(0.8, 1.1));
      for (int i = 0; i < 8; i++) {
        double radius = 0.0055 - 0.0005 * i;
        canvas.stroke(pen, step, radius, radius - 0.0005, paint.times(0.75 + 0.05 * i), 1);
        pen = pen.forward(step).turned(bend * i / 4);
      }
      for (int i = 0; seeding && step > 0.075 && i < 7; i++) {
        canvas.leaf(pen.forward(-0.016 * i).turned(rng.between(-0.7, 0.7)), 0.035, 0.004, dry);
      }
    }
    return canvas.pixels();
  }

  private static Pixels heather(Rng rng) {
    SrgbColour green = SrgbColour.of(0x525f35);
    SrgbColour bloom = SrgbColour.of(0x9c7488);
    Canvas canvas = Canvas.cutOut(SIZE, green.towards(bloom, 0.25));
    for (int stem = 0; stem < 60; stem++) {
      double offset = rng.between(-1, 1);
      Pen pen = new Pen(0.5 + 0.22 * offset, 0, 0.5 * offset + rng.between(-0.15, 0.15));
      double length = rng.between(0.35, 0.9) * (1 - 0.35 * offset * offset);
      boolean flowers = rng.chance(0.42);
      for (double along = 0; along < 1; along += 0.03) {
        canvas.stroke(pen, length * 0.03, 0.003, 0.003, SrgbColour.of(0x4d3d30), 1);
        SrgbColour paint = flowers && along > 0.68 ? bloom : green;
        Pen sprig = pen.turned(rng.between(-1, 1));
        canvas.leaf(sprig, 0.05 - 0.03 * along, 0.006, paint.times(rng.between(0.75, 1.25)));
        pen = pen.forward(length * 0.03).turned(-0.03 * pen.heading());
      }
    }
    return canvas.pixels();
  }

  private static Pixels blueberry(Rng rng) {
    SrgbColour green = SrgbColour.of(0x4b633a);
    Canvas canvas = Canvas.cutOut(SIZE, green);
    for (int stem = 0; stem < 36; stem++) {
      double offset = rng.between(-1, 1);
      Pen pen = new Pen(0.5 + 0.24 * offset, 0, 0.3 * offset);
      double step = rng.between(0.04, 0.085) * (1 - 0.35 * offset * offset);
      for (int joint = 0; joint < 10; joint++) {
        canvas.stroke(pen, step, 0.003, 0.003, SrgbColour.of(0x47552c), 1);
        pen = pen.forward(step).turned(rng.between(-0.25, 0.25));
        SrgbColour paint =
            green
                .towards(SrgbColour.of(rng.chance(0.05) ? 0xc0602f : 0x84914e), rng.between(0, 0.6))
                .times(rng.between(0.65, 0.9) + 0.03 * joint);
        if (joint > 1) {
          canvas.leaf(pen.turned((joint % 2 - 0.5) * rng.between(1.4, 3)), 0.055, 0.016, paint);
        }
        if (joint > 3 && rng.chance(0.04)) {
          canvas.stroke(pen.turned(3).forward(0.02), 0, 0.012, 0.012, SrgbColour.of(0x333f6b), 1);
        }
      }
    }
    return canvas.pixels();
  }
}
