package dev.understory.terrain;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;

/** Wears a field down: by rain, which cuts gullies and fills valleys, and by weathering. */
public final class Erosion {
  public static final Param.Real RAIN =
      Param.real(
          "erosion",
          "drops a point",
          0,
          4,
          0,
          "Hydraulic erosion: rain that carries soil downhill");
  public static final Param.Whole WEATHERING =
      Param.whole(
          "weathering", "passes", 0, 200, 0, "Thermal erosion: steep ground crumbles into scree");
  public static final Param.Real TALUS =
      Param.real("talus", "degrees", 1, 80, 33, "Steepest slope that does not crumble");

  private static final int EDGE_POINTS = 12;

  /** The droplets of a band fall on this many columns at a time, which then stay in the cache. */
  private static final int BLOCK_COLUMNS = 512;

  private final int width;
  private final int height;
  private final Work work;
  private float[] heights;
  private float[] spare = new float[0];

  private Erosion(HeightField field, Work work) {
    this.work = work;
    width = field.width();
    height = field.height();
    heights = field.toArray();
  }

  /** The field after both kinds of erosion. Away from the edge soil is only moved, never lost. */
  public static HeightField apply(HeightField field, Settings settings, Rng rng, Work work) {
    long drops = (long) (settings.get(RAIN) * field.width() * field.height());
    int passes = settings.get(WEATHERING);
    if (drops == 0 && passes == 0) {
      return field;
    }
    Erosion erosion = new Erosion(field, work);
    erosion.rain(drops, rng);
    erosion.easeIntoEdge(field);
    float talus = (float) (field.cellSize() * StrictMath.tan(Math.toRadians(settings.get(TALUS))));
    for (int pass = 0; pass < passes; pass++) {
      work.report("Weathering the slopes", (double) pass / passes);
      erosion.weather(talus);
    }
    return new HeightField(field.width(), field.height(), field.cellSize(), erosion.heights);
  }

  /**
   * Rains on bands of rows, the even ones and then the odd. A band is more than twice as deep as a
   * drop runs, so the bands of one round never touch the same point and can share threads.
   */
  private void rain(long drops, Rng rng) {
    if (width < 4 || height < 4) {
      return;
    }
    int depth = 2 * ErosionDroplet.STEPS + 8;
    int bands = (height + depth - 1) / depth;
    int rounds = 16;
    for (int round = 0; round < 2 * rounds; round++) {
      work.report("Letting it rain", round / (2.0 * rounds));
      Rng ofRound = rng.fork(round);
      int first = round % 2;
      work.forEach(
          (bands + 1 - first) / 2,
          task -> {
            int top = (2 * task + first) * depth;
            int rows = Math.min(depth, height - top);
            Rng band = ofRound.fork(task);
            for (int left = 0; left < width; left += BLOCK_COLUMNS) {
              int columns = Math.min(BLOCK_COLUMNS, width - left);
              double share = (double) columns * rows / width / height / rounds;
              rainOnBlock(
                  (int) (drops * share + band.nextDouble()),
                  new Area(left, top, left + columns, top + rows),
                  band);
            }
          });
    }
  }

  private void rainOnBlock(int count, Area points, Rng rng) {
    ErosionDroplet drop = new ErosionDroplet(heights, width, height);
    for (int left = count; left > 0; left--) {
      drop.run(
          (float) rng.between(points.west(), points.east()),
          (float) rng.between(points.north(), points.south()));
    }
  }

  /** Drops stop short of the edge, which would leave a wall or a bank along it. */
  private void easeIntoEdge(HeightField before) {
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        int inwards =
            Math.min(Math.min(row, height - 1 - row), Math.min(column, width - 1 - column));
        if (inwards < EDGE_POINTS) {
          int point = row * width + column;
          float share = (float) inwards / EDGE_POINTS;
          heights[point] = before.at(point) + share * share * (heights[point] - before.at(point));
        }
      }
    }
  }

  /** After Musgrave, Kolb and Mace (1989): what is steeper than the talus slides to a neighbour. */
  private void weather(float talus) {
    float[] before = heights;
    float[] after = spare.length == 0 ? new float[before.length] : spare;
    work.forEach(
        height,
        row -> {
          for (int point = row * width; point < (row + 1) * width; point++) {
            float own = before[point];
            float gain =
                slide(point > row * width ? before[point - 1] - own : 0, talus)
                    + slide(point < (row + 1) * width - 1 ? before[point + 1] - own : 0, talus)
                    + slide(row > 0 ? before[point - width] - own : 0, talus)
                    + slide(row < height - 1 ? before[point + width] - own : 0, talus);
            after[point] = own + gain;
          }
        });
    heights = after;
    spare = before;
  }

  private static float slide(float rise, float talus) {
    return 0.2f * (rise - Math.max(-talus, Math.min(talus, rise)));
  }
}
