package dev.understory.terrain;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.OctaveRun.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Random values on a lattice, interpolated. One linear octave is the thesis's "Perlin noise". */
public final class ValueNoise implements TerrainGenerator {
  /** How heights between lattice points are found. */
  public enum Interpolation {
    LINEAR,
    COSINE,
    CUBIC;

    /** The weights of four lattice values in a row, at {@code t} between the middle two. */
    double[] weights(double t) {
      return switch (this) {
        case LINEAR -> new double[] {0, 1 - t, t, 0};
        case COSINE -> LINEAR.weights((1 - StrictMath.cos(Math.PI * t)) / 2);
        case CUBIC -> // Catmull-Rom
            new double[] {
              t * (t * (2 - t) - 1) / 2,
              (t * t * (3 * t - 5) + 2) / 2,
              t * (t * (4 - 3 * t) + 1) / 2,
              t * t * (t - 1) / 2
            };
      };
    }
  }

  public static final Param.Real AMPLITUDE =
      Param.real("amplitude", "m", 0, 2000, 36, "Greatest lattice value of the first octave");
  public static final Param.Real SPACING =
      Param.real("spacing", "points", 1, 8192, 200, "Distance between its lattice values");
  public static final Param.Whole OCTAVES =
      Param.whole("octaves", "", 1, 12, 6, "Layers of noise, each twice as fine");
  public static final Param.Choice<Interpolation> INTERPOLATION =
      Param.choice("interpolation", Interpolation.CUBIC, "The curve between lattice values");

  /** The thesis's noise for its factor 100, with the fitted lattice. */
  public static final Settings PUBLISHED =
      Settings.DEFAULTS
          .with(AMPLITUDE, 9.0)
          .with(SPACING, 10.0)
          .with(OCTAVES, 1)
          .with(INTERPOLATION, Interpolation.LINEAR)
          .with(Extent.CELL_SIZE, 0.5);

  @Override
  public String name() {
    return "value-noise";
  }

  @Override
  public String help() {
    return "Random lattice values, interpolated";
  }

  @Override
  public List<Param<?>> params() {
    return Extent.after(AMPLITUDE, SPACING, OCTAVES, Perlin.PERSISTENCE, INTERPOLATION);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    Extent extent = Extent.of(settings);
    Interpolation curve = settings.get(INTERPOLATION);
    double spacing = settings.get(SPACING);
    double amplitude = settings.get(AMPLITUDE);
    List<Supplier<Sweep>> layers = new ArrayList<>();
    for (int octave = 0; octave < settings.get(OCTAVES); octave++) {
      Rng stream = rng.fork(octave);
      Taps[] columns = taps(extent.width(), spacing, stream.nextDouble(), curve);
      Taps[] rows = taps(extent.height(), spacing, stream.nextDouble(), curve);
      long seed = stream.nextLong();
      double metres = amplitude;
      layers.add(() -> new Lattice(seed, metres, columns, rows));
      spacing /= 2;
      amplitude *= settings.get(Perlin.PERSISTENCE);
    }
    return new OctaveRun(extent, layers, work);
  }

  /** The four lattice lines around one column or row, and how much each counts. */
  private static final class Taps {
    final long first;
    final double[] weights;

    Taps(double position, Interpolation curve) {
      first = (long) position - 1;
      weights = curve.weights(position - Math.floor(position));
    }
  }

  private static Taps[] taps(int count, double spacing, double shift, Interpolation curve) {
    Taps[] taps = new Taps[count];
    Arrays.setAll(taps, i -> new Taps(i / spacing + shift, curve));
    return taps;
  }

  /** Blends each lattice row along x once, and then four such rows for each row of points. */
  private static final class Lattice implements Sweep {
    private final long seed;
    private final double metres;
    private final Taps[] columns;
    private final Taps[] rows;

    /** The blended lattice rows that were last needed, each at its number modulo four. */
    private final float[][] blended;

    private final long[] numbers = {Long.MIN_VALUE, Long.MIN_VALUE, Long.MIN_VALUE, Long.MIN_VALUE};

    Lattice(long seed, double metres, Taps[] columns, Taps[] rows) {
      this.seed = seed;
      this.metres = metres;
      this.columns = columns;
      this.rows = rows;
      blended = new float[numbers.length][columns.length];
    }

    @Override
    public void addTo(float[] line, int row) {
      for (int j = 0; j < 4; j++) {
        float weight = (float) (metres * rows[row].weights[j]);
        if (weight != 0) {
          float[] values = latticeRow(rows[row].first + j);
          for (int x = 0; x < line.length; x++) {
            line[x] += weight * values[x];
          }
        }
      }
    }

    private float[] latticeRow(long number) {
      int place = (int) (number & 3);
      if (numbers[place] != number) {
        numbers[place] = number;
        double[] around = new double[4];
        for (int x = 0; x < columns.length; x++) {
          Taps taps = columns[x];
          boolean moved = x == 0 || taps.first != columns[x - 1].first;
          double sum = 0;
          for (int i = 0; i < 4; i++) {
            if (moved) {
              around[i] = 2 * Rng.unit(Rng.hash(seed, taps.first + i, number)) - 1;
            }
            sum += taps.weights[i] * around[i];
          }
          blended[place][x] = (float) sum;
        }
      }
      return blended[place];
    }
  }
}
