package dev.understory.mesh.texture;

import static dev.understory.mesh.texture.TileNoise.ramp;

import dev.understory.core.Rng;
import dev.understory.mesh.texture.Canvas.Pen;
import dev.understory.mesh.texture.TileNoise.Cell;

/** Square tiles of ground, about two metres a side, with their relief in alpha. */
public enum GroundTexture {
  MOSS,
  LICHEN,
  LITTER,
  ROCK,
  SHORE;

  private static final int SIZE = 512;

  public Pixels paint() {
    Canvas canvas = Canvas.tile(SIZE, SIZE);
    Rng rng = new Rng(9).fork(name());
    TileNoise noise = new TileNoise(rng.nextLong());
    switch (this) {
      case MOSS -> moss(canvas, noise, rng);
      case LICHEN -> lichen(canvas, noise);
      case LITTER -> litter(canvas, noise, rng);
      case ROCK -> rock(canvas, noise);
      case SHORE -> shore(canvas, noise, rng);
    }
    return canvas.pixels();
  }

  /** Four unrelated cloud patterns that tile, one in each channel, for varying things by place. */
  public static Pixels clouds() {
    int size = 256;
    Pixels pixels = new Pixels(size, size);
    for (int channel = 0; channel < 4; channel++) {
      float[] cloud = new TileNoise(channel).field(size, size, 6, 6, 5);
      for (int at = 0; at < cloud.length; at++) {
        float value = 0.5f + 1.45f * (cloud[at] - 0.5f);
        pixels.rgba()[4 * at + channel] = (byte) Pixels.pack(0, 0, 0, value);
      }
    }
    return pixels;
  }

  private static void moss(Canvas canvas, TileNoise noise, Rng rng) {
    SrgbColour deep = SrgbColour.of(0x394826);
    SrgbColour bright = SrgbColour.of(0x747f3d);
    float[] cushions = clouds(noise, 9, 3);
    canvas.paintEachPixel(
        (at, u, v) ->
            canvas.set(at, deep.towards(bright, cushions[at] - 0.25), cushions[at] * 0.8));
    for (int i = 0; i < 24_000; i++) {
      Pen pen = anywhere(rng);
      double cushion = cushions[((int) (pen.v() * SIZE)) * SIZE + (int) (pen.u() * SIZE)];
      double tip = rng.between(-0.25, 0.3);
      SrgbColour paint = deep.towards(bright, 1.5 * cushion - 0.25 + tip);
      canvas.stroke(pen, 0.008, 0.002, 0.001, paint, cushion * 0.8 + 0.1 + 0.3 * tip);
    }
    needles(canvas, rng, 260);
  }

  private static void lichen(Canvas canvas, TileNoise noise) {
    SrgbColour pale = SrgbColour.of(0xa5aa8c);
    SrgbColour gap = SrgbColour.of(0x565a36);
    float[] fuzzes = clouds(noise, 64, 2);
    float[] patches = clouds(noise, 7, 3);
    canvas.paintEachPixel(
        (at, u, v) -> {
          double fuzz = fuzzes[at];
          Cell tuft = noise.cell(u + 0.025 * fuzz, v - 0.02 * fuzz, 26, 26);
          double dome = ramp(1, 0.1, tuft.distance()) * ramp(0.25, 0.55, patches[at]);
          SrgbColour paint =
              gap.towards(pale, 1.25 * dome).times(0.7 + 0.4 * fuzz + 0.15 * tuft.shade());
          canvas.set(at, paint, 0.15 + 0.6 * dome + 0.2 * fuzz);
        });
  }

  private static void litter(Canvas canvas, TileNoise noise, Rng rng) {
    SrgbColour soil = SrgbColour.of(0x54432f);
    float[] lumps = clouds(noise, 10, 4);
    canvas.paintEachPixel(
        (at, u, v) -> canvas.set(at, soil.times(0.6 + 0.8 * lumps[at]), 0.6 * lumps[at]));
    needles(canvas, rng, 9000);
    for (int i = 0; i < 22; i++) {
      SrgbColour twig = SrgbColour.of(0x6f6558).times(rng.between(0.6, 1.1));
      canvas.stroke(anywhere(rng), rng.between(0.04, 0.14), 0.003, 0.002, twig, 0.85);
      canvas.stroke(anywhere(rng), 0.012, 0.008, 0.004, SrgbColour.of(0x4a382a), 1);
    }
  }

  private static void needles(Canvas canvas, Rng rng, int count) {
    for (int i = 0; i < count; i++) {
      SrgbColour paint = SrgbColour.of(0x6a4e34).towards(SrgbColour.of(0xa2835a), rng.nextDouble());
      canvas.stroke(anywhere(rng), 0.024, 0.001, 0.0007, paint, rng.between(0.4, 0.65));
    }
  }

  private static void rock(Canvas canvas, TileNoise noise) {
    float[] roughness = clouds(noise, 5, 6);
    float[] specks = clouds(noise, 100, 1);
    float[] crusts = clouds(noise, 12, 4);
    SrgbColour grey = SrgbColour.of(0x787672);
    SrgbColour pink = SrgbColour.of(0x8a7d74);
    SrgbColour crust = SrgbColour.of(0x9ca08a);
    canvas.paintEachPixel(
        (at, u, v) -> {
          double rough = roughness[at];
          Cell slab = noise.cell(u + 0.22 * rough, v + 0.15 * rough, 4, 6);
          double whole = ramp(0, 0.07, slab.border() + 0.2 * ramp(0.45, 0.6, rough));
          SrgbColour paint =
              grey.towards(pink, slab.shade())
                  .towards(crust, 0.7 * ramp(0.56, 0.62, crusts[at]))
                  .times((0.62 + 0.38 * whole) * (0.55 + 0.7 * rough + 0.2 * specks[at]));
          canvas.set(at, paint, 0.1 * whole + 0.7 * rough + 0.2 * slab.shade());
        });
  }

  private static void shore(Canvas canvas, TileNoise noise, Rng rng) {
    float[] grain = clouds(noise, 32, 3);
    SrgbColour sand = SrgbColour.of(0x85775e);
    canvas.paintEachPixel(
        (at, u, v) -> canvas.set(at, sand.times(0.75 + 0.5 * grain[at]), 0.2 + 0.2 * grain[at]));
    for (int i = 0; i < 1800; i++) {
      double size = rng.nextDouble();
      double radius = 0.002 + 0.012 * size * size * size * size;
      SrgbColour paint =
          SrgbColour.of(0x807e7a)
              .towards(SrgbColour.of(0x9a8674), rng.nextDouble())
              .times(rng.between(0.6, 1.2));
      Pen pen = anywhere(rng);
      canvas.stroke(pen, radius, radius, radius * 0.8, paint.times(0.8), 0.35 + 20 * radius);
      canvas.stroke(pen, radius, radius * 0.7, radius * 0.5, paint, 0.4 + 40 * radius);
    }
  }

  private static float[] clouds(TileNoise noise, int cells, int octaves) {
    return noise.field(SIZE, SIZE, cells, cells, octaves);
  }

  private static Pen anywhere(Rng rng) {
    return new Pen(rng.nextDouble(), rng.nextDouble(), rng.between(0, 2 * Math.PI));
  }
}
