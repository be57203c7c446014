package dev.understory.scene.cave;

import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.cave.RockNoise;

/**
 * A tile of broken rock: plates that each tilt their own way, at three sizes. Red and green are the
 * slope along u and v, blue is the height, and alpha a soft mottle.
 */
public final class RockTexture {
  private static final int SIZE = 512;
  private static final RockNoise NOISE = new RockNoise(1);
  private static final byte[] PIXELS = paint();

  private RockTexture() {}

  /** A new texture, which its user frees. */
  public static Texture2D create() {
    Texture2D texture =
        new Texture2D(
            new Image(
                Image.Format.RGBA8,
                SIZE,
                SIZE,
                BufferUtils.createByteBuffer(PIXELS),
                ColorSpace.Linear));
    texture.setWrap(Texture.WrapMode.Repeat);
    texture.setMinFilter(Texture.MinFilter.Trilinear);

    return texture;
  }

  private static byte[] paint() {
    float[] heights = new float[SIZE * SIZE];
    for (int i = 0; i < heights.length; i++) {
      float u = (float) (i % SIZE) / SIZE;
      float v = (float) (i - i % SIZE) / SIZE / SIZE;
      float bentU = u + 0.016f * mottle(u, v, 8, 3, 1);
      float bentV = v + 0.016f * mottle(u, v, 8, 3, 2);
      heights[i] =
          plates(bentU, bentV, 5)
              + 0.36f * plates(bentU, bentV, 13)
              + 0.11f * plates(bentU, bentV, 37)
              + 0.085f * mottle(u, v, 32, 4, 3);
    }
    byte[] pixels = new byte[4 * heights.length];
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        int i = y * SIZE + x;
        float east = heights[y * SIZE + (x + 1) % SIZE] - heights[y * SIZE + (x + SIZE - 1) % SIZE];
        float south =
            heights[(i + SIZE) % heights.length]
                - heights[(i + heights.length - SIZE) % heights.length];
        pixels[4 * i] = signed(7 * east);
        pixels[4 * i + 1] = signed(7 * south);
        pixels[4 * i + 2] = signed(heights[i]);
        pixels[4 * i + 3] = signed(0.8f * mottle((float) x / SIZE, (float) y / SIZE, 4, 6, 4));
      }
    }
    return pixels;
  }

  /** The height of the nearest of some scattered, tilted plates, which sinks towards its seams. */
  private static float plates(float u, float v, int count) {
    int cellX = (int) Math.floor(u * count);
    int cellY = (int) Math.floor(v * count);
    float sum = 0;
    float weights = 0;
    float heaviest = 0;
    for (int i = 0; i < 9; i++) {
      int x = cellX + i % 3 - 1;
      int y = cellY + i / 3 - 1;
      float east = u * count - x - 0.5f - 0.42f * tiled(x, y, count, 11);
      float south = v * count - y - 0.5f - 0.42f * tiled(x, y, count, 12);
      float squared = east * east + south * south;
      if (squared < 1.5f) {
        float weight = (float) Math.exp(-45 * squared);
        float tilt = east * tiled(x, y, count, 13) + south * tiled(x, y, count, 14);
        sum += weight * (0.6f * tilt + 0.25f * tiled(x, y, count, 15));
        weights += weight;
        heaviest = Math.max(heaviest, weight);
      }
    }
    return weights == 0 ? 0 : sum / weights + 0.05f * (heaviest / weights - 1);
  }

  private static float mottle(float u, float v, int count, int octaves, int salt) {
    float sum = 0;
    float weight = 0.7f;
    for (int cells = count; cells < count << octaves; cells *= 2) {
      int x = (int) (u * cells);
      int y = (int) (v * cells);
      float s = ease(u * cells - x);
      float north =
          FastMath.interpolateLinear(s, tiled(x, y, cells, salt), tiled(x + 1, y, cells, salt));
      float south =
          FastMath.interpolateLinear(
              s, tiled(x, y + 1, cells, salt), tiled(x + 1, y + 1, cells, salt));
      sum += weight * FastMath.interpolateLinear(ease(v * cells - y), north, south);
      weight *= 0.62f;
    }
    return sum;
  }

  private static float ease(float t) {
    return t * t * (3 - 2 * t);
  }

  private static float tiled(int x, int y, int period, int salt) {
    return NOISE.lattice(Math.floorMod(x, period), Math.floorMod(y, period), 100 * period + salt);
  }

  private static byte signed(float value) {
    return (byte) Math.round(127.5f + 127.5f * FastMath.clamp(value, -1, 1));
  }
}
