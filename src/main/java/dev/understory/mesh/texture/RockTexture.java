package dev.understory.mesh.texture;

import dev.understory.core.Rng;

/**
 * A tile of broken rock: plates that each tilt their own way, at three sizes. Red and green are the
 * slope along u and v, blue is the height, and alpha a soft mottle.
 */
public final class RockTexture {
  private static final int SIZE = 512;

  private RockTexture() {}

  public static Pixels paint() {
    Rng rng = new Rng(1);
    Plates large = new Plates(5, rng);
    Plates middle = new Plates(13, rng);
    Plates small = new Plates(37, rng);
    float[] bendU = new TileNoise(1).field(SIZE, SIZE, 8, 8, 3);
    float[] bendV = new TileNoise(2).field(SIZE, SIZE, 8, 8, 3);
    float[] grain = new TileNoise(3).field(SIZE, SIZE, 32, 32, 4);
    float[] mottle = new TileNoise(4).field(SIZE, SIZE, 4, 4, 6);
    float[] heights = new float[SIZE * SIZE];
    for (int i = 0; i < heights.length; i++) {
      int row = i / SIZE;
      float u = (float) (i % SIZE) / SIZE + 0.045f * (bendU[i] - 0.5f);
      float v = (float) row / SIZE + 0.045f * (bendV[i] - 0.5f);
      heights[i] =
          large.at(u, v)
              + 0.36f * middle.at(u, v)
              + 0.11f * small.at(u, v)
              + 0.27f * (grain[i] - 0.5f);
    }
    Pixels pixels = new Pixels(SIZE, SIZE);
    int all = heights.length;
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        int i = y * SIZE + x;
        float east = heights[y * SIZE + (x + 1) % SIZE] - heights[y * SIZE + (x + SIZE - 1) % SIZE];
        float south = heights[(i + SIZE) % all] - heights[(i + all - SIZE) % all];
        pixels.set(
            x,
            y,
            0.5f + 3.5f * east,
            0.5f + 3.5f * south,
            0.5f + heights[i] / 2,
            1.4f * mottle[i] - 0.2f);
      }
    }
    return pixels;
  }

  /** Scattered, tilted plates, so many along a side of the tile. */
  private static final class Plates {
    /** A plate's place in its cell, its tilt both ways, and its lift. */
    private static final int NUMBERS = 5;

    /** Plates blend where their squared distances, in cells, differ by less than this. */
    private static final float SEAM = 0.07f;

    private final int count;
    private final float[] plates;

    Plates(int count, Rng rng) {
      this.count = count;
      plates = new float[NUMBERS * count * count];
      for (int i = 0; i < plates.length; i++) {
        plates[i] = (float) rng.between(-1, 1);
      }
    }

    /** The height of the nearest plate, which runs into the next and sinks towards their seam. */
    float at(float u, float v) {
      float x = (u + 1) * count;
      float y = (v + 1) * count;
      float nearest = 9;
      float second = 9;
      float height = 0;
      float beside = 0;
      for (int row = (int) y - 1; row <= (int) y + 1; row++) {
        int first = row % count * count;
        for (int column = (int) x - 1; column <= (int) x + 1; column++) {
          int at = NUMBERS * (first + column % count);
          float east = x - column - 0.5f - 0.42f * plates[at];
          float south = y - row - 0.5f - 0.42f * plates[at + 1];
          float squared = east * east + south * south;
          if (squared < second) {
            float its =
                0.6f * (east * plates[at + 2] + south * plates[at + 3]) + 0.25f * plates[at + 4];
            boolean nearer = squared < nearest;
            second = nearer ? nearest : squared;
            beside = nearer ? height : its;
            nearest = nearer ? squared : nearest;
            height = nearer ? its : height;
          }
        }
      }
      float apart = Math.min(1, (second - nearest) / SEAM);
      return height + (beside - height - 0.05f) * (1 - apart) * (1 - apart) / 2;
    }
  }
}
