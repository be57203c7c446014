package dev.understory.mesh.texture;

import static dev.understory.mesh.texture.TileNoise.ramp;

import dev.understory.core.Rng;
import dev.understory.mesh.texture.Canvas.Pen;
import dev.understory.mesh.texture.TileNoise.Cell;
import java.util.List;
import java.util.stream.IntStream;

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
    List<TileNoise> noises = IntStream.range(0, 4).mapToObj(TileNoise::new).toList();
    float[] value = new float[4];
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        for (int i = 0; i < value.length; i++) {
          double cloud = noises.get(i).clouds((double) x / size, (double) y / size, 6, 6, 5);
          value[i] = (float) (0.5 + 1.45 * (cloud - 0.5));
        }
        pixels.set(x, y, value[0], value[1], value[2], value[3]);
      }
    }
    return pixels;
  }

  private static void moss(Canvas canvas, TileNoise noise, Rng rng) {
    Paint deep = Paint.of(0x394826);
    Paint bright = Paint.of(0x747f3d);
    canvas.wash(
        (x, y, u, v) -> {
          double cushion = noise.clouds(u, v, 9, 9, 3);
          canvas.set(x, y, deep.towards(bright, cushion - 0.25), cushion * 0.8);
        });
    for (int i = 0; i < 24_000; i++) {
      Pen pen = anywhere(rng);
      double cushion = noise.clouds(pen.u(), pen.v(), 9, 9, 3);
      double tip = rng.between(-0.25, 0.3);
      Paint paint = deep.towards(bright, 1.5 * cushion - 0.25 + tip);
      canvas.stroke(pen, 0.008, 0.002, 0.001, paint, cushion * 0.8 + 0.1 + 0.3 * tip);
    }
    needles(canvas, rng, 260);
  }

  private static void lichen(Canvas canvas, TileNoise noise) {
    Paint pale = Paint.of(0xa5aa8c);
    Paint gap = Paint.of(0x565a36);
    canvas.wash(
        (x, y, u, v) -> {
          double fuzz = noise.clouds(u, v, 64, 64, 2);
          Cell tuft = noise.cell(u + 0.025 * fuzz, v - 0.02 * fuzz, 26, 26);
          double dome =
              ramp(1, 0.1, tuft.distance()) * ramp(0.25, 0.55, noise.clouds(u, v, 7, 7, 3));
          Paint paint =
              gap.towards(pale, 1.25 * dome).times(0.7 + 0.4 * fuzz + 0.15 * tuft.shade());
          canvas.set(x, y, paint, 0.15 + 0.6 * dome + 0.2 * fuzz);
        });
  }

  private static void litter(Canvas canvas, TileNoise noise, Rng rng) {
    Paint soil = Paint.of(0x54432f);
    canvas.wash(
        (x, y, u, v) -> {
          double lump = noise.clouds(u, v, 10, 10, 4);
          canvas.set(x, y, soil.times(0.6 + 0.8 * lump), 0.6 * lump);
        });
    needles(canvas, rng, 9000);
    for (int i = 0; i < 22; i++) {
      Paint twig = Paint.of(0x6f6558).times(rng.between(0.6, 1.1));
      canvas.stroke(anywhere(rng), rng.between(0.04, 0.14), 0.003, 0.002, twig, 0.85);
      canvas.stroke(anywhere(rng), 0.012, 0.008, 0.004, Paint.of(0x4a382a), 1);
    }
  }

  private static void needles(Canvas canvas, Rng rng, int count) {
    for (int i = 0; i < count; i++) {
      Paint paint = Paint.of(0x6a4e34).towards(Paint.of(0xa2835a), rng.nextDouble());
      canvas.stroke(anywhere(rng), 0.024, 0.001, 0.0007, paint, rng.between(0.4, 0.65));
    }
  }

  private static void rock(Canvas canvas, TileNoise noise) {
    canvas.wash(
        (x, y, u, v) -> {
          double rough = noise.clouds(u, v, 5, 5, 6);
          double speck = noise.clouds(u, v, 100, 100, 1);
          Cell slab = noise.cell(u + 0.22 * rough, v + 0.15 * rough, 4, 6);
          double whole = ramp(0, 0.07, slab.border() + 0.2 * ramp(0.45, 0.6, rough));
          Paint paint =
              Paint.of(0x787672)
                  .towards(Paint.of(0x8a7d74), slab.shade())
                  .towards(
                      Paint.of(0x9ca08a), 0.7 * ramp(0.56, 0.62, noise.clouds(v, u, 12, 12, 4)))
                  .times((0.62 + 0.38 * whole) * (0.55 + 0.7 * rough + 0.2 * speck));
          canvas.set(x, y, paint, 0.1 * whole + 0.7 * rough + 0.2 * slab.shade());
        });
  }

  private static void shore(Canvas canvas, TileNoise noise, Rng rng) {
    canvas.wash(
        (x, y, u, v) -> {
          double grain = noise.clouds(u, v, 32, 32, 3);
          canvas.set(x, y, Paint.of(0x85775e).times(0.75 + 0.5 * grain), 0.2 + 0.2 * grain);
        });
    for (int i = 0; i < 1800; i++) {
      double size = rng.nextDouble();
      double radius = 0.002 + 0.012 * size * size * size * size;
      Paint paint =
          Paint.of(0x807e7a)
              .towards(Paint.of(0x9a8674), rng.nextDouble())
              .times(rng.between(0.6, 1.2));
      Pen pen = anywhere(rng);
      canvas.stroke(pen, radius, radius, radius * 0.8, paint.times(0.8), 0.35 + 20 * radius);
      canvas.stroke(pen, radius, radius * 0.7, radius * 0.5, paint, 0.4 + 40 * radius);
    }
  }

  private static Pen anywhere(Rng rng) {
    return new Pen(rng.nextDouble(), rng.nextDouble(), rng.between(0, 2 * Math.PI));
  }
}
