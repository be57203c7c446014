package dev.understory.terrain;

import dev.understory.core.Param;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a generator whose maps are square, have no scale and are made in one go, as jME's are. The
 * land is cut from the middle of the square and scaled to a mean slope, and each step makes the map
 * again from the same seed, with more of its iterations.
 */
final class SquareMapRun implements Run<HeightField> {
  static final Param.Real MEAN_SLOPE =
      Param.real(
          "mean_slope",
          "degrees",
          0,
          60,
          11,
          "The heights are scaled to this steepness, but to no more than 9 km of relief");

  private static final double GREATEST_RELIEF = 9000;
  private static final int STEPS = 8;

  /**
   * The grid that the generator fills. It is at least as long as the land.
   *
   * @param side points along each side
   * @param spacing metres between them
   */
  record Square(int side, double spacing) {
    /** A grid with the wanted spacing, or a coarser one if it would need too many points. */
    static Square over(Extent extent, double wantedSpacing, int fewestPoints, int mostPoints) {
      double length = (Math.max(extent.width(), extent.height()) - 1.0) * extent.cellSize();
      double spacing = Math.max(wantedSpacing, length / (mostPoints - 1));
      int side = (int) Math.min(mostPoints, Math.ceil(length / spacing) + 1);
      return new Square(Math.max(fewestPoints, side), spacing);
    }
  }

  /**
   * Gives the square's heights, row by row. One of jME's maps must be normalised to 0 to 1, and not
   * to jME's own range, which is a static field that a host's game may change.
   */
  interface Maker {
    float[] make(int iterations) throws Exception;
  }

  private final Extent extent;
  private final double meanSlope;
  private final Square square;
  private final int iterations;
  private final Maker maker;
  private final Work work;
  private @Nullable HeightField finished;
  private int steps;
  private float[] heights;

  SquareMapRun(Settings settings, Square square, int iterations, Maker maker, Work work) {
    extent = Extent.of(settings);
    meanSlope = StrictMath.tan(Math.toRadians(settings.get(MEAN_SLOPE)));
    this.square = square;
    this.iterations = iterations;
    this.maker = maker;
    this.work = work;
    heights = new float[square.side * square.side];
  }

  @Override
  public boolean done() {
    return steps == STEPS;
  }

  /** The first iterations change the most, so the steps begin small. */
  @Override
  public void step() {
    steps++;
    if (done()) {
      finished();
    } else {
      heights = make((int) Math.max(1, (long) iterations * steps * steps / (STEPS * STEPS)));
    }
  }

  private HeightField finished() {
    if (finished == null) {
      finished = extent.fill(metres(make(iterations)));
    }
    return finished;
  }

  private float[] make(int count) {
    work.checkCancelled();
    try {
      return maker.make(count);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException("jME refused values that the parameters allow", e);
    }
  }

  @Override
  public HeightField finish(String stage, Work watcher) {
    if (!done()) {
      watcher.report(stage, progress());
      steps = STEPS - 1;
      step();
    }
    return snapshot();
  }

  @Override
  public double progress() {
    return (double) steps / STEPS;
  }

  /** An early step is raised to the finished land's mean height, or its water would hide it. */
  @Override
  public HeightField snapshot() {
    if (done()) {
      return finished();
    }
    float[] metres = metres(heights);
    float rise = (float) (mean(finished().toArray()) - mean(metres));
    for (int point = 0; point < metres.length; point++) {
      metres[point] += rise;
    }
    return extent.fill(metres);
  }

  private static double mean(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum() / values.length;
  }

  /** The land's part of a square map, with its lowest point at 0. */
  private float[] metres(float[] map) {
    HeightField whole = new HeightField(square.side, square.side, (float) square.spacing, map);
    HeightField unit = Resampling.middle(whole, extent, work);
    float relief = unit.max() - unit.min();
    double scale =
        relief == 0 ? 0 : Math.min(meanSlope / unit.meanSlope(), GREATEST_RELIEF / relief);
    float[] metres = unit.toArray();
    for (int point = 0; point < metres.length; point++) {
      metres[point] = (float) (scale * (metres[point] - unit.min()));
    }
    return metres;
  }
}
