package dev.understory.terrain;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Land around a branching drawing, whose lines are its ridges or its rivers. A river climbs from
 * its mouth, and the ground climbs from the nearest river; ridges are the same upside down.
 */
public final class LineRelief {
  /** What the lines are. */
  public enum Lines {
    RIDGES,
    RIVERS
  }

  public static final Param.Choice<Lines> LINES =
      Param.choice("lines", Lines.RIDGES, "What the grammar's lines become");
  static final Param.Real GRADE =
      Param.real(
          "grade", "", 0, 1, 0.22, "The slope along a line, as a share of that down its sides");
  static final Param.Real CRAGS =
      Param.real("crags", "", 0, 3, 1, "How far noise bends the lines and roughens the slopes");

  /** Its parameters, with those of the extent. */
  public static final List<Param<?>> PARAMS =
      Extent.after(LINES, GRADE, CRAGS, SquareMapRun.MEAN_SLOPE);

  private static final int MOST_POINTS = 769;
  private static final int OCTAVES = 5;

  /** The land is this share of the drawing each way, which leaves a margin for the noise. */
  private static final double SHOWN = 0.85;

  /**
   * A straight line in a drawing that runs from 0 to 1 each way, from the north-west.
   *
   * @param along how far its start lies from the drawing's root, by way of other lines
   */
  public record Line(double fromX, double fromZ, double toX, double toZ, double along) {
    public double length() {
      return StrictMath.hypot(toX - fromX, toZ - fromZ);
    }
  }

  /** A point of a line, in cells, and its own height. */
  private record Source(float x, float z, float height) {
    float heightAt(int column, int row) {
      return height + (float) Math.sqrt((column - x) * (column - x) + (row - z) * (row - z));
    }
  }

  private final int side;
  private final Settings settings;
  private final List<GradientNoise> noise;
  private final Work work;

  private LineRelief(int side, Settings settings, Rng rng, Work work) {
    this.side = side;
    this.settings = settings;
    this.work = work;
    noise =
        IntStream.range(0, OCTAVES)
            .mapToObj(octave -> new GradientNoise(rng.fork(octave), (5 << octave) / (side - 1.0)))
            .toList();
  }

  /** Raises the land around what is drawn after more and more iterations, up to so many. */
  public static Run<HeightField> start(
      Settings settings, int iterations, IntFunction<List<Line>> drawing, Rng rng, Work work) {
    Extent extent = Extent.of(settings);
    SquareMapRun.Square square =
        SquareMapRun.Square.over(extent, extent.cellSize(), 2, MOST_POINTS);
    LineRelief relief = new LineRelief(square.side(), settings, rng, work);
    return new SquareMapRun(
        settings, square, iterations, count -> relief.heights(drawing.apply(count)), work);
  }

  private float[] heights(List<Line> lines) {
    @Nullable Source[] lowest = new Source[side * side];
    lines.forEach(line -> trace(line, lowest));
    for (int sweep = 0; sweep < 4; sweep++) {
      work.checkCancelled();
      spread(lowest, sweep % 2 == 0 ? 1 : -1);
    }
    float[] plain = new float[lowest.length];
    for (int point = 0; point < plain.length; point++) {
      Source source = lowest[point];
      plain[point] = source == null ? 0 : source.heightAt(point % side, point / side);
    }
    return roughened(new HeightField(side, side, 1, plain)).smoothed().toArray();
  }

  private void trace(Line line, @Nullable Source[] lowest) {
    int cells = side - 1;
    int steps = (int) Math.min(2L * side, (long) (2 * cells * line.length()) + 1);
    for (int step = 0; step <= steps; step++) {
      double share = (double) step / steps;
      Source source =
          new Source(
              (float) (cells * (line.fromX + share * (line.toX - line.fromX))),
              (float) (cells * (line.fromZ + share * (line.toZ - line.fromZ))),
              (float) (cells * settings.get(GRADE) * (line.along + share * line.length())));
      offer(source, clamped(Math.round(source.x)), clamped(Math.round(source.z)), lowest);
    }
  }

  /** Hands each point's source on to the neighbours that lie ahead of it in one direction. */
  private void spread(@Nullable Source[] lowest, int way) {
    for (int i = 0; i < lowest.length; i++) {
      int point = way > 0 ? i : lowest.length - 1 - i;
      Source source = lowest[point];
      if (source != null) {
        offer(source, clamped(point % side + way), point / side, lowest);
        for (int across = -1; across <= 1; across++) {
          offer(source, clamped(point % side + across), clamped(point / side + way), lowest);
        }
      }
    }
  }

  private void offer(Source source, int column, int row, @Nullable Source[] lowest) {
    Source held = lowest[row * side + column];
    if (held == null || source.heightAt(column, row) < held.heightAt(column, row)) {
      lowest[row * side + column] = source;
    }
  }

  private int clamped(int index) {
    return Math.max(0, Math.min(side - 1, index));
  }

  /** Noise moves the ground sideways, which bends the lines and yet keeps a river falling. */
  private HeightField roughened(HeightField plain) {
    float sign = settings.get(LINES) == Lines.RIDGES ? -1 : 1;
    double reach = 0.035 * side * settings.get(CRAGS);
    float[] heights = new float[side * side];
    work.forEach(
        side,
        row -> {
          for (int column = 0; column < side; column++) {
            double x = SHOWN * plain.x(column) + reach * fractal(column, row);
            double z = SHOWN * plain.z(row) + reach * fractal(column + 3.0 * side, row);
            heights[row * side + column] = sign * plain.heightAt(x, z);
          }
        });
    return new HeightField(side, side, 1, heights);
  }

  private double fractal(double x, double z) {
    double sum = 0;
    for (int octave = 0; octave < OCTAVES; octave++) {
      sum += noise.get(octave).at(x, z) / (1 << octave);
    }
    return sum;
  }
}
