package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;

/** A coarse height field with its lakes, and the streams that drain it. */
final class SurveyedLand implements CoarseLand {
  /** Streams are found on a grid of at most so many points a side. */
  private static final int DRAINED_SIDE = 2049;

  /** And no finer than this, in metres, so that a channel is narrower than a cell. */
  private static final float DRAINED_CELL = 16;

  /** In cells: the most that a stream is raised over a hollow, and cut through a rise. */
  private static final float HIGHEST_FILL = 0.08f;

  private static final float DEEPEST_CUT = 0.6f;

  private final HeightField ground;
  private final Water water;
  private final BitSet nearLake = new BitSet();
  private final StreamNetwork streams;

  /** With a stream wherever so many hectares drain, or none for 0. */
  SurveyedLand(Water water, double hectares, boolean outflows, Work work) {
    this.water = water;
    ground = water.ground();
    water.standing(work).stream()
        .filter(point -> !Float.isNaN(lakeLevel(point % ground.width(), point / ground.width())))
        .forEach(this::markAround);
    streams = hectares > 0 ? drain(hectares, outflows, work) : StreamNetwork.NONE;
  }

  private void markAround(int point) {
    int column = point % ground.width();
    for (int row = Math.max(0, point / ground.width() - 2);
        row <= point / ground.width() + 1;
        row++) {
      nearLake.set(
          row * ground.width() + Math.max(0, column - 2), row * ground.width() + column + 2);
    }
  }

  private StreamNetwork drain(double hectares, boolean outflows, Work work) {
    float longest = Math.max(ground.area().width(), ground.area().depth());
    HeightField grid =
        ground.resampled((int) Math.max(2, Math.min(DRAINED_SIDE, longest / DRAINED_CELL + 1)));
    Runoff runoff = new Runoff(grid, water, hectares, outflows, work);
    float[] levels = levels(runoff);
    float[] halfWidths = new float[levels.length];
    int[] receivers = new int[levels.length];
    for (int point = 0; point < levels.length; point++) {
      int receiver = runoff.drainage.receiver(point);
      receivers[point] = receiver;
      if (runoff.runs(point)
          && !(runoff.still.get(point) && runoff.still.get(receiver))
          // Rather than cut a deeper gorge through a rise, a stream sinks, and wells up beyond it.
          && runoff.surface.at(point) - levels[point] <= DEEPEST_CUT * grid.cellSize()) {
        halfWidths[point] = StreamNetwork.halfWidth(runoff.hectares(point));
      }
    }
    return new StreamNetwork(
        grid.x(0), grid.z(0), grid.cellSize(), grid.width(), receivers, levels, halfWidths);
  }

  /**
   * A survey blurs a gorge into a chain of hollows and dams. The water's level lies between cutting
   * through every dam and filling every hollow, and never rises downstream.
   */
  private static float[] levels(Runoff runoff) {
    HeightField surface = runoff.surface;
    float[] filled = surface.toArray();
    runoff.drainage.upstream(
        point -> {
          int receiver = runoff.drainage.receiver(point);
          if (receiver != Drainage.OUTLET && !runoff.still.get(point)) {
            filled[point] = Math.max(filled[point], filled[receiver]);
          }
        });
    float[] cut = surface.toArray();
    float[] levels = new float[cut.length];
    Arrays.fill(levels, Float.POSITIVE_INFINITY);
    runoff.drainage.downstream(
        point -> {
          if (runoff.still.get(point)) {
            cut[point] = surface.at(point);
            levels[point] = surface.at(point);
          } else {
            float raised =
                Math.min((filled[point] - cut[point]) / 2, HIGHEST_FILL * surface.cellSize());
            levels[point] = Math.min(levels[point], cut[point] + raised - StreamNetwork.INCISION);
          }
          if (runoff.runs(point)) {
            int receiver = runoff.drainage.receiver(point);
            cut[receiver] = Math.min(cut[receiver], cut[point]);
            levels[receiver] = Math.min(levels[receiver], levels[point]);
          }
        });
    return levels;
  }

  @Override
  public Area area() {
    return ground.area();
  }

  @Override
  public float cellSize() {
    return ground.cellSize();
  }

  @Override
  public float seaLevel() {
    return water.level();
  }

  @Override
  public void heightsAround(int column, int row, float[] heights) {
    for (int i = 0; i < 16; i++) {
      heights[i] = ground.at(column - 1 + i % 4, row - 1 + i / 4);
    }
  }

  @Override
  public boolean isNearLake(int column, int row) {
    return nearLake.get(row * ground.width() + column);
  }

  @Override
  public float lakeLevel(int column, int row) {
    return water.lakeLevel(
        Math.max(0, Math.min(ground.width() - 1, column)),
        Math.max(0, Math.min(ground.height() - 1, row)));
  }

  @Override
  public StreamNetwork streamsAt(double x, double z) {
    return streams;
  }

  @Override
  public float heightAt(double x, double z) {
    return ground.heightAt(x, z);
  }
}
