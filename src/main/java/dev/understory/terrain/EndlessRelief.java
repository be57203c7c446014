package dev.understory.terrain;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.ArrayList;
import java.util.List;

/**
 * The heights of an endless land: the hills of {@link Perlin}'s settings, under mountain ranges.
 */
final class EndlessRelief {
  /** Metres from one mountain range to the next, and from one of its main ridges to the next. */
  private static final double RANGES = 15_000;

  private static final double RIDGES = 7000;

  /** Noise that is finer than so many cells of the grid is left to the {@link FineRelief}. */
  private static final double FINEST = 3.5;

  private record Octave(GradientNoise noise, double metres) {}

  private final List<Octave> hills = new ArrayList<>();
  private final List<Octave> ridges = new ArrayList<>();
  private final Perlin.Shape shape;
  private final double warp;
  private final double mountains;
  private final GradientNoise ranges;
  private final GradientNoise pushX;
  private final GradientNoise pushZ;

  EndlessRelief(Settings settings, double cell, Rng rng) {
    shape = settings.get(Perlin.SHAPE);
    warp = settings.get(Perlin.WARP);
    mountains = settings.get(Landscape.MOUNTAINS);
    double frequency = settings.get(Perlin.FREQUENCY) / 1000;
    double metres = settings.get(Perlin.AMPLITUDE);
    for (int octave = 0;
        octave < settings.get(Perlin.OCTAVES) && frequency * FINEST * cell <= 1;
        octave++) {
      hills.add(new Octave(new GradientNoise(rng.fork(octave), frequency), metres));
      frequency *= settings.get(Perlin.LACUNARITY);
      metres *= settings.get(Perlin.PERSISTENCE);
    }
    double share = 0.62;
    for (double spacing = RIDGES; spacing >= FINEST * cell; spacing /= 2.1) {
      ridges.add(
          new Octave(
              new GradientNoise(rng.fork("ridges").fork(ridges.size()), 1 / spacing), share));
      share *= 0.5;
    }
    ranges = new GradientNoise(rng.fork("ranges"), 1 / RANGES);
    pushX = new GradientNoise(rng.fork("warp x"), 1 / 2900.0);
    pushZ = new GradientNoise(rng.fork("warp z"), 1 / 2900.0);
  }

  float at(double x, double z) {
    double east = pushX.at(x, z);
    double south = pushZ.at(x, z);
    double height = 0;
    for (int i = 0; i < hills.size(); i++) {
      double noise = hills.get(i).noise.at(x + warp * east, z + warp * south);
      double shaped =
          shape == Perlin.Shape.PLAIN
              ? noise
              : (shape == Perlin.Shape.BILLOWY ? 1 : -1) * (2 * Math.abs(noise) - 0.5);
      height += hills.get(i).metres * shaped;
    }
    double range = ranges.at(x + 1500 * east, z + 1500 * south);
    return (float)
        (height
            + mountains
                * (0.06
                    + 0.13 * range
                    + Ramp.between(-0.4, 0.5, range) * ridges(x + 450 * east, z + 450 * south)));
  }

  /** Musgrave's ridged multifractal: each octave is strongest on the crests of those before. */
  private double ridges(double x, double z) {
    double sum = 0;
    double weight = 1;
    for (int i = 0; i < ridges.size(); i++) {
      double crest = Math.max(0, 1 - 1.35 * Math.abs(ridges.get(i).noise.at(x, z)));
      crest *= crest * weight;
      sum += ridges.get(i).metres * crest;
      weight = Math.min(1, 0.3 + 1.3 * crest);
    }
    return sum;
  }
}
