package dev.understory.terrain;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.List;

/** Octaves of gradient noise: rolling, ridged or billowy, and optionally warped. */
public final class Perlin implements TerrainGenerator {
  /** What is done to each octave. */
  public enum Shape {
    PLAIN,
    RIDGED,
    BILLOWY;

    double of(double noise) {
      return switch (this) {
        case PLAIN -> noise;
        case RIDGED -> 0.5 - 2 * Math.abs(noise);
        case BILLOWY -> 2 * Math.abs(noise) - 0.5;
      };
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
    double warp = settings.get(WARP) / extent.cellSize();
    GradientNoise pushX = new GradientNoise(rng.fork("warp x"), frequency);
    GradientNoise pushZ = new GradientNoise(rng.fork("warp z"), frequency);
    List<OctaveRun.Layer> layers = new ArrayList<>();
    for (int octave = 0; octave < settings.get(OCTAVES); octave++) {
      GradientNoise noise = new GradientNoise(rng.fork(octave), frequency);
      double metres = amplitude;
      layers.add(
          warp == 0
              ? (x, z) -> metres * shape.of(noise.at(x, z))
              : (x, z) ->
                  metres
                      * shape.of(noise.at(x + warp * pushX.at(x, z), z + warp * pushZ.at(x, z))));
      frequency *= settings.get(LACUNARITY);
      amplitude *= settings.get(PERSISTENCE);
    }
    return new OctaveRun(extent, layers, work);
  }
}
