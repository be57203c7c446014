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

/** Maps of the land for the shaders: its slopes, its water, and the shadows of its hills. */
final class Survey {
  private static final int MAX_TEXELS = 1025 * 1025;
  private static final int MAX_SIDE = 8192;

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
    float[] shadow = shadowHeights();
    ByteBuffer levels = BufferUtils.createByteBuffer(3 * Float.BYTES * heights.length);
    for (int i = 0; i < heights.length; i++) {
      levels.putFloat(water[i]).putFloat(shadow[i]).putFloat(heights[i]);
    }
    Image image = new Image(Image.Format.RGB32F, width, depth, levels.flip(), ColorSpace.Linear);
    palette.shared().setTexture("Levels", palette.own(new Texture2D(image)));
    palette.shared().setTexture("Slopes", palette.clamped(slopes()));
    palette.shared().setVector4("Map", new Vector4f(area.width(), area.depth(), width, depth));
  }

  /** Each lake's level is carried on under its banks, so that filtering keeps its edge level. */
  private float[] waterLevels() {
    float[] levels = new float[heights.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = land.water().surfaceAt(x(i % width), z(i / width));
    }
    float[] spread = levels.clone();
    for (int i = 0; i < levels.length && !land.water().lakes().isEmpty(); i++) {
      for (int near = 0; near < 9; near++) {
        float level = levels[index(i % width + near % 3 - 1, i / width + near / 3 - 1)];
        if (level <= heights[i]) {
          spread[i] = Math.max(spread[i], level);
        }
      }
    }
    return spread;
  }

  /** Sweeps from the west, where the sun stands, and lets each ridge's shadow sink as it goes. */
  float[] shadowHeights() {
    Vector3f sun = Palette.SUN;
    float step = area.width() / (width - 1);
    float drop = step * sun.y / -sun.x;
    float south = step * sun.z / -sun.x / (area.depth() / (depth - 1));
    float share = south % 1;
    float[] shadow = new float[heights.length];
    for (int column = 0; column < width; column++) {
      for (int row = 0; row < depth; row++) {
        int a = index(column - 1, row + (int) south);
        int b = index(column - 1, row + (int) south + 1);
        float before =
            column == 0
                ? heights[a]
                : Math.max(heights[a], shadow[a]) * (1 - share)
                    + Math.max(heights[b], shadow[b]) * share;
        shadow[row * width + column] = before - drop;
      }
    }
    return shadow;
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
