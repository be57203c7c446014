package dev.understory.scene.outdoor.terrain;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.mesh.texture.Pixels;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Maps of the land for the shaders: its slopes, its water and moisture, and the shadows of its
 * hills.
 */
public final class TerrainShaderMaps {
  private static final int MAX_TEXELS = 1025 * 1025;
  private static final int MAX_SIDE = 8192;

  /** Texels to the ground by which a hollow is judged. */
  private static final int HOLLOW = 6;

  /** Metres by which dry ground is kept over the water beside it. */
  private static final float BANK = 0.1f;

  /** Radians by which the sun moves before the hills cast their shadows anew. */
  private static final float SUN_STEP = 0.002f;

  private final Landscape land;
  private final Work work;

  private final Area area;
  private final int width;
  private final int depth;
  private final float[] heights;
  private final ByteBuffer levels;
  private final Image image;
  private final Vector3f litFrom = new Vector3f();
  private @Nullable Job<Boolean> relighting;

  public TerrainShaderMaps(Landscape land, Work work) {
    this.work = work;
    this.land = land;
    HeightField ground = land.ground();

    area = ground.area();
    double shrink = Math.max(1, Math.sqrt((double) ground.width() * ground.height() / MAX_TEXELS));
    width = (int) Math.max(2, Math.min(MAX_SIDE, ground.width() / shrink));
    depth = (int) Math.max(2, Math.min(MAX_SIDE, ground.height() / shrink));

    heights = sample(ground::heightAt);
    levels = BufferUtils.createByteBuffer(4 * Float.BYTES * heights.length);
    image = new Image(Image.Format.RGBA32F, width, depth, levels, ColorSpace.Linear);
  }

  /** Gives the maps to all materials that the palette makes from now on. */
  public void share(ForestMaterials shared) {
    float[] water = waterLevels();
    float[] shadow = shadowHeights(litFrom.set(shared.sun));
    float[] moisture = sample(land.water()::moistureAt);
    FloatBuffer texels = levels.asFloatBuffer();
    work.forEach(
        depth,
        row -> {
          float[] line = new float[4 * width];
          for (int column = 0; column < width; column++) {
            int point = row * width + column;
            line[4 * column] = water[point];
            line[4 * column + 1] = shadow[point];
            line[4 * column + 2] = heights[point];
            line[4 * column + 3] = moisture[point];
          }
          texels.put(row * line.length, line);
        });
    shared.template().setTexture("Levels", shared.own(new Texture2D(image)));
    shared.template().setTexture("Slopes", shared.clamped(slopes().mipmaps()));
    shared.template().setVector2("MapSize", new Vector2f(area.width(), area.depth()));
    shared.template().setVector2("MapTexels", new Vector2f(width, depth));
  }

  /** Has the shadows of the hills follow the sun, in the background. */
  public void follow(Vector3f sun) {
    if (relighting != null && relighting.done()) {
      Job<Boolean> finished = relighting;
      relighting = null;
      finished.result();
      image.setUpdateNeeded();
    } else if (relighting == null && litFrom.distance(sun) > SUN_STEP) {
      Vector3f next = litFrom.set(sun).clone();
      FloatBuffer texels = levels.clear().asFloatBuffer();
      relighting = Job.start(1, unused -> relight(next, texels));
    }
  }

  private boolean relight(Vector3f sun, FloatBuffer texels) {
    float[] shadow = shadowHeights(sun);
    for (int point = 0; point < shadow.length; point++) {
      texels.put(4 * point + 1, shadow[point]);
    }
    return true;
  }

  /** Whether the shadows of the hills are those of the present sun. */
  public boolean settled() {
    return relighting == null;
  }

  private float[] sample(DoubleBinaryOperator byPlace) {
    float[] values = new float[width * depth];
    work.forEach(
        depth,
        row -> {
          double z = z(row);
          for (int column = 0; column < width; column++) {
            values[row * width + column] = (float) byPlace.applyAsDouble(x(column), z);
          }
        });
    return values;
  }

  /** Each lake's and stream's level is carried on under its banks, so filtering keeps its edge. */
  private float[] waterLevels() {
    float[] levels = sample(land.water()::surfaceAt);
    float[] spread = levels.clone();
    float sea = land.water().level();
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

  /** Sweeps from the side where the sun stands, and lets each ridge's shadow sink as it goes. */
  float[] shadowHeights(Vector3f sun) {
    float east = sun.x * (width - 1) / area.width();
    float south = sun.z * (depth - 1) / area.depth();
    boolean byColumns = Math.abs(east) >= Math.abs(south);
    float along = byColumns ? east : south;
    float aside = (byColumns ? south : east) / Math.abs(along);
    float drop = sun.y / Math.abs(along);
    int lines = byColumns ? width : depth;
    int sunward = along > 0 ? 1 : -1;
    int whole = (int) Math.floor(aside);
    float share = aside - whole;
    float[] shadow = new float[heights.length];
    for (int swept = 0; swept < lines; swept++) {
      int line = sunward > 0 ? lines - 1 - swept : swept;
      for (int i = 0; i < heights.length / lines; i++) {
        int a = index(byColumns, line + sunward, i + whole);
        int b = index(byColumns, line + sunward, i + whole + 1);
        float before =
            swept == 0
                ? heights[index(byColumns, line, i)]
                : Math.max(heights[a], shadow[a]) * (1 - share)
                    + Math.max(heights[b], shadow[b]) * share;
        shadow[index(byColumns, line, i)] = before - drop;
      }
    }
    return shadow;
  }

  private int index(boolean byColumns, int line, int point) {
    return byColumns ? index(line, point) : index(point, line);
  }

  private Pixels slopes() {
    Pixels slopes = new Pixels(width, depth);
    work.forEach(depth, row -> shade(slopes, row));
    return slopes;
  }

  /** One row of normals, and of how much sky the land round each point leaves it. */
  private void shade(Pixels slopes, int row) {
    float across = area.width() / (width - 1);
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

  private float at(int column, int row) {
    return heights[index(column, row)];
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
