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

  private static final int DROP_STEPS = 48;
  private static final int EDGE_POINTS = 12;
  private static final float INERTIA = 0.25f;

  /** Soil that a drop can carry, over the height that it has just fallen. */
  private static final float CAPACITY = 3;

  private static final float TAKE = 0.25f;
  private static final float SETTLE = 0.2f;
  private static final float EVAPORATION = 0.96f;

  private final int width;
  private final int height;
  private final Work work;
  private float[] heights;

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
    int depth = 2 * DROP_STEPS + 8;
    int bands = (height + depth - 1) / depth;
    int rounds = 16;
    for (int round = 0; round < 2 * rounds; round++) {
      work.report("Letting it rain", round / (2.0 * rounds));
      Rng shower = rng.fork(round);
      int first = round % 2;
      work.forEach(
          (bands + 1 - first) / 2,
          task -> {
            int top = (2 * task + first) * depth;
            int rows = Math.min(depth, height - top);
            Rng band = shower.fork(task);
            for (long drop = drops * rows / height / rounds; drop > 0; drop--) {
              run((float) band.between(0, width), (float) band.between(top, top + rows));
            }
          });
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

  /** One drop, after Beyer (2015): it takes soil while it speeds downhill, and drops it after. */
  private void run(float startX, float startZ) {
    float x = startX;
    float z = startZ;
    float courseX = 0;
    float courseZ = 0;
    float water = 1;
    float soil = 0;
    if (!inside(x, z)) {
      return;
    }
    for (int step = 0; step < DROP_STEPS; step++) {
      int point = pointAt(x, z);
      float east = x - (int) x;
      float south = z - (int) z;
      float riseX =
          (heights[point + 1] - heights[point]) * (1 - south)
              + (heights[point + width + 1] - heights[point + width]) * south;
      float riseZ =
          (heights[point + width] - heights[point]) * (1 - east)
              + (heights[point + width + 1] - heights[point + 1]) * east;
      float steepness = (float) Math.sqrt(riseX * riseX + riseZ * riseZ) + 1e-9f;
      courseX = INERTIA * courseX - (1 - INERTIA) * riseX / steepness;
      courseZ = INERTIA * courseZ - (1 - INERTIA) * riseZ / steepness;
      float length = (float) Math.sqrt(courseX * courseX + courseZ * courseZ);
      if (length < 1e-3f || !inside(x + courseX / length, z + courseZ / length)) {
        break;
      }
      float fall = heightAt(x, z) - heightAt(x + courseX / length, z + courseZ / length);
      float spare = CAPACITY * water * Math.max(0, fall) - soil;
      float taken =
          fall < 0
              ? -Math.min(soil, -fall)
              : spare > 0 ? Math.min(fall, TAKE * spare) : SETTLE * spare;
      spread(x, z, -taken);
      soil += taken;
      x += courseX / length;
      z += courseZ / length;
      water *= EVAPORATION;
    }
    spread(x, z, soil);
  }

  /** The point north-west of a spot. */
  private int pointAt(float x, float z) {
    return width * (int) z + (int) x;
  }

  private boolean inside(float x, float z) {
    return x >= 1 && z >= 1 && x < width - 2 && z < height - 2;
  }

  private float heightAt(float x, float z) {
    int point = pointAt(x, z);
    float east = x - (int) x;
    float north = heights[point] + east * (heights[point + 1] - heights[point]);
    float south =
        heights[point + width] + east * (heights[point + width + 1] - heights[point + width]);
    return north + (z - (int) z) * (south - north);
  }

  /** Adds soil to the nine points around a spot; on one point alone it would leave spikes. */
  private void spread(float x, float z, float soil) {
    int middle = pointAt(x + 0.5f, z + 0.5f);
    for (int row = -1; row <= 1; row++) {
      float share = row == 0 ? soil / 8 : soil / 16;
      heights[middle + row * width - 1] += share;
      heights[middle + row * width] += 2 * share;
      heights[middle + row * width + 1] += share;
    }
  }

  /** After Musgrave, Kolb and Mace (1989): what is steeper than the talus slides to a neighbour. */
  private void weather(float talus) {
    float[] before = heights;
    float[] after = new float[before.length];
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
  }

  private static float slide(float rise, float talus) {
    return 0.2f * (rise - Math.max(-talus, Math.min(talus, rise)));
  }
}
