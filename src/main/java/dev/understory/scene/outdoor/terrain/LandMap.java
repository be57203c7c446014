package dev.understory.scene.outdoor.terrain;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import dev.understory.core.Work;
import dev.understory.mesh.texture.Pixels;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.GroundSample;
import dev.understory.terrain.Landscape;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of the land, sampled for the shaders: its heights, water, moisture and slopes, the
 * canopy that is expected on it, and the shadows of its hills. It is made on any thread.
 */
final class LandMap {
  /** Texels to the ground by which a hollow is judged. */
  private static final int HOLLOW = 6;

  /** Metres by which dry ground is kept over the water beside it. */
  private static final float BANK = 0.1f;

  /**
   * The canopy is estimated at spots about so many metres apart, or at each texel if that is more.
   */
  private static final double CANOPY_SPACING = 14;

  /** Metres of water that no stream on fine ground reaches. */
  private static final float STILL_DEPTH = 0.95f;

  final Area area;
  final int width;
  final int depth;

  /** The normal's x and z, and how much sky the land leaves. */
  final Pixels slopes;

  /** The cover by crowns, and the share of them that sheds its leaves. */
  final Pixels crowns;

  /** Points on still water, each with the metres to the next in its w. */
  final List<Vector4f> pools = new ArrayList<>();

  private final float[] heights;
  private final float[] water;
  private final float[] moisture;
  private float[] shadow = {};

  LandMap(Landscape land, @Nullable FarCanopy canopy, Area area, int width, int depth, Work work) {
    this.area = area;
    this.width = width;
    this.depth = depth;
    heights = new float[width * depth];
    moisture = new float[heights.length];
    float[] tables = new float[heights.length];
    work.forEach(depth, row -> sample(land, row, tables));
    water = underBanks(tables, land.water().level());
    slopes = new Pixels(width, depth);
    work.forEach(depth, this::shade);
    crowns = canopy == null ? new Pixels(1, 1) : crowns(canopy, work);
    findPools(land, tables);
  }

  float spacing() {
    return area.width() / (width - 1);
  }

  private void sample(Landscape land, int row, float[] tables) {
    GroundSample sample = new GroundSample();
    Area map = land.surface().area();
    double z = Math.max(map.north(), Math.min(map.south(), z(row)));
    for (int column = 0; column < width; column++) {
      double x = Math.max(map.west(), Math.min(map.east(), x(column)));
      if (land.surface() instanceof FineGround fine) {
        fine.sample(x, z, spacing(), sample);
      } else {
        sample.height = land.ground().heightAt(x, z);
        sample.water = land.water().surfaceAt(x, z);
      }
      heights[row * width + column] = (float) sample.height;
      tables[row * width + column] = (float) sample.water;
      moisture[row * width + column] = land.water().moistureAt(x, z);
    }
  }

  /** Each lake's and stream's level is carried on under its banks, so filtering keeps its edge. */
  private float[] underBanks(float[] levels, float sea) {
    float[] spread = levels.clone();
    for (int i = 0; i < levels.length; i++) {
      for (int near = 0; near < 9 && levels[i] > sea; near++) {
        int bank = index(i % width + near % 3 - 1, i / width + near / 3 - 1);
        if (levels[bank] <= sea && heights[bank] > sea) {
          spread[bank] = Math.max(spread[bank], Math.min(levels[i], heights[bank] - BANK));
        }
      }
    }
    return spread;
  }

  private void shade(int row) {
    float across = spacing();
    float down = area.depth() / (depth - 1);
    for (int column = 0; column < width; column++) {
      float east = (at(column - 1, row) - at(column + 1, row)) / (2 * across);
      float south = (at(column, row - 1) - at(column, row + 1)) / (2 * down);
      float half = 0.5f / (float) Math.sqrt(east * east + 1 + south * south);
      float around =
          at(column - HOLLOW, row)
              + at(column + HOLLOW, row)
              + at(column, row - HOLLOW)
              + at(column, row + HOLLOW);
      float hollow = (around / 4 - at(column, row)) / (HOLLOW * across);
      slopes.set(
          column,
          row,
          0.5f + half * east,
          0.5f + half * south,
          Math.max(0.5f, 0.92f - 1.5f * hollow),
          1);
    }
  }

  private Pixels crowns(FarCanopy canopy, Work work) {
    int stride = (int) Math.max(1, Math.round(CANOPY_SPACING / spacing()));
    int across = (width - 1) / stride + 2;
    float[] estimates = new float[2 * across * ((depth - 1) / stride + 2)];
    work.forEach(
        estimates.length / 2 / across,
        line -> {
          int row = Math.min(depth - 1, line * stride);
          for (int i = 0; i < across; i++) {
            int column = Math.min(width - 1, i * stride);
            if (water[index(column, row)] < at(column, row)) {
              double east = at(column + 1, row) - at(column - 1, row);
              double south = at(column, row + 1) - at(column, row - 1);
              canopy.at(
                  x(column),
                  z(row),
                  at(column, row),
                  Math.sqrt(east * east + south * south) / (2 * spacing()),
                  estimates,
                  2 * (line * across + i));
            }
          }
        });
    Pixels pixels = new Pixels(width, depth);
    for (int i = 0; i < heights.length; i++) {
      int corner = 2 * (i / width / stride * across + i % width / stride);
      float east = (float) (i % width % stride) / stride;
      float south = (float) (i / width % stride) / stride;
      pixels.set(
          i % width,
          i / width,
          between(estimates, corner, 2, 2 * across, east, south),
          between(estimates, corner + 1, 2, 2 * across, east, south),
          0,
          1);
    }
    return pixels;
  }

  private static float between(
      float[] values, int corner, int right, int down, float east, float south) {
    return FastMath.interpolateLinear(
        south,
        FastMath.interpolateLinear(east, values[corner], values[corner + right]),
        FastMath.interpolateLinear(east, values[corner + down], values[corner + down + right]));
  }

  private void findPools(Landscape land, float[] tables) {
    int stride =
        Math.max(1, Math.max(width, depth) / (land.surface() instanceof FineGround ? 32 : 96));
    for (int row = 0; row < depth; row += stride) {
      for (int column = 0; column < width; column += stride) {
        float deep = tables[index(column, row)] - at(column, row);
        // A stream has no one level, and must not take the reflection from a lake.
        if (land.surface() instanceof FineGround
            ? deep > STILL_DEPTH
            : deep > 0
                && !land.water()
                    .streams()
                    .spansCell(land.ground().column(x(column)), land.ground().row(z(row)))) {
          pools.add(
              new Vector4f(
                  (float) x(column),
                  tables[index(column, row)],
                  (float) z(row),
                  stride * spacing()));
        }
      }
    }
  }

  /**
   * Finds the height under which hills hide the sun, at each texel. It sweeps from the side where
   * the sun stands, and lets each ridge's shadow sink as it goes.
   *
   * @param around a wider map that has been lit, whose shadows reach into this one
   */
  @CanIgnoreReturnValue
  float[] light(Vector3f sun, @Nullable LandMap around) {
    float east = sun.x * (width - 1) / area.width();
    float south = sun.z * (depth - 1) / area.depth();
    boolean byColumns = Math.abs(east) >= Math.abs(south);
    float along = byColumns ? east : south;
    float aside = (byColumns ? south : east) / Math.abs(along);
    float drop = sun.y / Math.abs(along);
    int lines = byColumns ? width : depth;
    int length = heights.length / lines;
    int sunward = along > 0 ? 1 : -1;
    int whole = (int) Math.floor(aside);
    float share = aside - whole;
    float[] lit = new float[heights.length];
    for (int swept = 0; swept < lines; swept++) {
      int line = sunward > 0 ? lines - 1 - swept : swept;
      for (int i = 0; i < length; i++) {
        int own = index(byColumns, line, i);
        int a = index(byColumns, line + sunward, i + whole);
        int b = index(byColumns, line + sunward, i + whole + 1);
        if (around != null && (swept == 0 || i == 0 || i == length - 1)) {
          lit[own] = around.shadowAt(x(own % width), z(own / width));
        } else if (swept == 0) {
          lit[own] = heights[own] - drop;
        } else {
          lit[own] =
              Math.max(heights[a], lit[a]) * (1 - share)
                  + Math.max(heights[b], lit[b]) * share
                  - drop;
        }
      }
    }
    shadow = lit;
    return lit;
  }

  private float shadowAt(double x, double z) {
    double east = Math.max(0, Math.min(width - 1.001, (x - area.west()) / spacing()));
    double south =
        Math.max(0, Math.min(depth - 1.001, (z - area.north()) / area.depth() * (depth - 1)));
    return between(
        shadow,
        ((int) south) * width + (int) east,
        1,
        width,
        (float) (east % 1),
        (float) (south % 1));
  }

  /**
   * Writes the four numbers of {@code Levels} in {@code Land.glsllib} for each texel, once it is
   * lit.
   */
  void writeLevels(FloatBuffer texels) {
    float[] line = new float[4 * width];
    for (int row = 0; row < depth; row++) {
      for (int column = 0, point = row * width; column < width; column++, point++) {
        line[4 * column] = water[point];
        line[4 * column + 1] = shadow[point];
        line[4 * column + 2] = heights[point];
        line[4 * column + 3] = moisture[point];
      }
      texels.put(row * line.length, line);
    }
  }

  private float at(int column, int row) {
    return heights[index(column, row)];
  }

  private int index(boolean byColumns, int line, int point) {
    return byColumns ? index(line, point) : index(point, line);
  }

  private int index(int column, int row) {
    return Math.max(0, Math.min(depth - 1, row)) * width + Math.max(0, Math.min(width - 1, column));
  }

  private double x(int column) {
    return area.west() + (double) area.width() * column / (width - 1);
  }

  private double z(int row) {
    return area.north() + (double) area.depth() * row / (depth - 1);
  }
}
