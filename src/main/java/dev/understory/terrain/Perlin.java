package dev.understory.terrain;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.GradientNoiseRows.Columns;
import dev.understory.terrain.OctaveRun.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Octaves of gradient noise: rolling, ridged or billowy, and optionally warped. */
public final class Perlin implements TerrainGenerator {
  /** What is done to each octave. */
  public enum Shape {
    PLAIN,
    RIDGED,
    BILLOWY;

    /** Adds a row of noise to a row of heights, in this shape and at this size. */
    void add(float[] noise, float[] line, float metres) {
      if (this == PLAIN) {
        for (int x = 0; x < line.length; x++) {
          line[x] += metres * noise[x];
        }
      } else {
        float signed = this == BILLOWY ? metres : -metres;
        for (int x = 0; x < line.length; x++) {
          line[x] += signed * (2 * Math.abs(noise[x]) - 0.5f);
        }
      }
    }
  }

  public static final Param.Real AMPLITUDE =
      Param.real("amplitude", "m", 0, 2000, 55, "Greatest height of the first octave");
  public static final Param.Real FREQUENCY =
      Param.real("frequency", "per km", 0.01, 500, 1.4, "Lattice cells of the first octave");
  public static final Param.Whole OCTAVES =
      Param.whole("octaves", "", 1, 12, 7, "Layers of ever finer noise");
  public static final Param.Real PERSISTENCE =
      Param.real("persistence", "", 0, 1, 0.46, "Amplitude of each octave over the one before");
  public static final Param.Real LACUNARITY =
      Param.real("lacunarity", "", 1, 4, 2, "Frequency of each octave over the one before");
  public static final Param.Choice<Shape> SHAPE =
      Param.choice("shape", Shape.PLAIN, "Rolling hills, sharp ridges or round humps");
  public static final Param.Real WARP =
      Param.real("warp", "m", 0, 2000, 0, "How far further noise pushes the land sideways");

  @Override
  public String name() {
    return "perlin";
  }

  @Override
  public String help() {
    return "Octaves of gradient noise";
  }

  @Override
  public List<Param<?>> params() {
    return Extent.after(AMPLITUDE, FREQUENCY, OCTAVES, PERSISTENCE, LACUNARITY, SHAPE, WARP);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    Extent extent = Extent.of(settings);
    Shape shape = settings.get(SHAPE);
    double frequency = settings.get(FREQUENCY) / 1000 * extent.cellSize();
    double amplitude = settings.get(AMPLITUDE);
    float warp = (float) (settings.get(WARP) / extent.cellSize());
    int width = extent.width();
    Columns pushX = new Columns(new GradientNoise(rng.fork("warp x"), frequency), width);
    Columns pushZ = new Columns(new GradientNoise(rng.fork("warp z"), frequency), width);

    List<Supplier<Sweep>> layers = new ArrayList<>();
    for (int octave = 0; octave < settings.get(OCTAVES); octave++) {
      GradientNoise noise = new GradientNoise(rng.fork(octave), frequency);
      float metres = (float) amplitude;
      if (warp == 0) {
        Columns columns = new Columns(noise, width);
        layers.add(() -> straight(new GradientNoiseRows(columns), shape, metres, width));
      } else {
        layers.add(
            () ->
                warped(
                    noise,
                    new GradientNoiseRows(pushX),
                    new GradientNoiseRows(pushZ),
                    warp,
                    shape,
                    metres,
                    width));
      }
      frequency *= settings.get(LACUNARITY);
      amplitude *= settings.get(PERSISTENCE);
    }
    return new OctaveRun(extent, layers, work);
  }

  private static Sweep straight(GradientNoiseRows noise, Shape shape, float metres, int width) {
    if (shape == Shape.PLAIN) {
      return (line, row) -> noise.addTo(line, row, metres);
    }
    float[] raw = new float[width];
    return (line, row) -> {
      Arrays.fill(raw, 0);
      noise.addTo(raw, row, 1);
      shape.add(raw, line, metres);
    };
  }

  /** Pushed points lie on no grid, so each costs a lookup of its own. */
  private static Sweep warped(
      GradientNoise noise,
      GradientNoiseRows pushX,
      GradientNoiseRows pushZ,
      float warp,
      Shape shape,
      float metres,
      int width) {
    float[] east = new float[width];
    float[] south = new float[width];
    float[] raw = new float[width];
    return (line, row) -> {
      Arrays.fill(east, 0);
      Arrays.fill(south, 0);
      pushX.addTo(east, row, warp);
      pushZ.addTo(south, row, warp);
      for (int x = 0; x < width; x++) {
        raw[x] = noise.at((double) x + east[x], (double) row + south[x]);
      }
      shape.add(raw, line, metres);
    };
  }
}
