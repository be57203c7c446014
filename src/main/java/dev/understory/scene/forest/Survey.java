package dev.understory.scene.forest;

import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.mesh.texture.Pixels;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.nio.ByteBuffer;

/**
 * Maps of the land for the shaders: its slopes, its water and moisture, and the shadows of its
 * hills.
 */
final class Survey {
  private static final int MAX_TEXELS = 1025 * 1025;
  private static final int MAX_SIDE = 8192;

  /** Metres by which dry ground is kept over the water beside it. */
  private static final float BANK = 0.1f;

  private final Landscape land;
  private final Relief relief;
  private final Area area;
  private final int width;
  private final int depth;
  private final float[] heights;

  Survey(Landscape land) {
    this.land = land;
    HeightField ground = land.ground();
    relief = new Relief(ground);
    area = ground.area();
    double shrink = Math.max(1, Math.sqrt((double) ground.width() * ground.height() / MAX_TEXELS));
    width = (int) Math.max(2, Math.min(MAX_SIDE, ground.width() / shrink));
    depth = (int) Math.max(2, Math.min(MAX_SIDE, ground.height() / shrink));
    heights = new float[width * depth];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = ground.heightAt(x(i % width), z(i / width));
    }
  }

  /** Gives the maps to all materials that the palette makes from now on. */
  void share(Palette palette) {
    float[] water = waterLevels();
    float[] shadow = shadowHeights(palette.sun);
    ByteBuffer levels = BufferUtils.createByteBuffer(4 * Float.BYTES * heights.length);
    for (int i = 0; i < heights.length; i++) {
      levels.putFloat(water[i]).putFloat(shadow[i]).putFloat(heights[i]);
      levels.putFloat(land.water().moistureAt(x(i % width), z(i / width)));
    }
    Image image = new Image(Image.Format.RGBA32F, width, depth, levels.flip(), ColorSpace.Linear);
    palette.shared().setTexture("Levels", palette.own(new Texture2D(image)));
    palette.shared().setTexture("Slopes", palette.clamped(slopes()));
    palette.shared().setVector4("Map", new Vector4f(area.width(), area.depth(), width, depth));
  }

  /** Each lake's and stream's level is carried on under its banks, so filtering keeps its edge. */
  private float[] waterLevels() {
    float[] levels = new float[heights.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = land.water().surfaceAt(x(i % width), z(i / width));
    }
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
    HeightField ground = land.ground();
    Pixels slopes = new Pixels(width, depth);
    Vector3f normal = new Vector3f();
    int step = Math.max(1, ground.width() / width);
    int reach = 6 * step;
    for (int y = 0; y < depth; y++) {
      for (int x = 0; x < width; x++) {
        int column = (int) ((long) x * (ground.width() - 1) / (width - 1));
        int row = (int) ((long) y * (ground.height() - 1) / (depth - 1));
        relief.normal(column, row, step, normal);
        float around =
            relief.at(column - reach, row)
                + relief.at(column + reach, row)
                + relief.at(column, row - reach)
                + relief.at(column, row + reach);
        float hollow = (around / 4 - relief.at(column, row)) / (reach * ground.cellSize());
        float open = Math.max(0.5f, 0.92f - 1.5f * hollow);
        slopes.set(x, y, 0.5f + normal.x / 2, 0.5f + normal.z / 2, open, 1);
      }
    }
    return slopes;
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
