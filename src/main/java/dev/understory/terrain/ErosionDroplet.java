package dev.understory.terrain;

/** A raindrop, after Beyer (2015): it takes soil while it speeds downhill, and drops it after. */
final class ErosionDroplet {
  /** It runs at most so many points. */
  static final int STEPS = 48;

  private static final float INERTIA = 0.25f;

  /** Soil that a drop can carry, over the height that it has just fallen. */
  private static final float CAPACITY = 3;

  private static final float EROSION_RATE = 0.25f;
  private static final float DEPOSITION_RATE = 0.2f;
  private static final float EVAPORATION = 0.96f;

  private final float[] heights;
  private final int width;
  private final int height;
  private float x;
  private float z;
  private float directionX;
  private float directionZ;
  private float water;
  private float sediment;

  /** A drop that has not fallen yet, and that will change {@code heights}. */
  ErosionDroplet(float[] heights, int width, int height) {
    this.heights = heights;
    this.width = width;
    this.height = height;
  }

  /** Falls anew at a place, counted in points, and runs until it stops or dries up. */
  void run(float column, float row) {
    x = column;
    z = row;
    directionX = 0;
    directionZ = 0;
    water = 1;
    sediment = 0;
    if (inside(x, z)) {
      int left = STEPS;
      while (left > 0 && step()) {
        left--;
      }
      spread(sediment);
    }
  }

  /** Runs on by one point, and says whether it could. */
  private boolean step() {
    int point = pointAt(x, z);
    float east = x - (int) x;
    float south = z - (int) z;
    float alongNorth = heights[point + 1] - heights[point];
    float alongSouth = heights[point + width + 1] - heights[point + width];
    float riseX = alongNorth + south * (alongSouth - alongNorth);
    float riseZ = heights[point + width] - heights[point] + east * (alongSouth - alongNorth);
    float here = heights[point] + east * alongNorth + south * riseZ;
    float pull = (1 - INERTIA) / ((float) Math.sqrt(riseX * riseX + riseZ * riseZ) + 1e-9f);
    directionX = INERTIA * directionX - pull * riseX;
    directionZ = INERTIA * directionZ - pull * riseZ;
    float length = (float) Math.sqrt(directionX * directionX + directionZ * directionZ);
    float nextX = x + directionX / length;
    float nextZ = z + directionZ / length;
    if (length < 1e-3f || !inside(nextX, nextZ)) {
      return false;
    }
    float fall = here - heightAt(nextX, nextZ);
    float spare = CAPACITY * water * fall - sediment;
    float taken =
        fall < 0
            ? Math.max(-sediment, fall)
            : Math.min(fall, (spare > 0 ? EROSION_RATE : DEPOSITION_RATE) * spare);
    spread(-taken);
    sediment += taken;
    x = nextX;
    z = nextZ;
    water *= EVAPORATION;
    return true;
  }

  /** The point north-west of a spot. */
  private int pointAt(float column, float row) {
    return width * (int) row + (int) column;
  }

  private boolean inside(float column, float row) {
    return column >= 1 && row >= 1 && column < width - 2 && row < height - 2;
  }

  private float heightAt(float column, float row) {
    int point = pointAt(column, row);
    float east = column - (int) column;
    float north = heights[point] + east * (heights[point + 1] - heights[point]);
    float south =
        heights[point + width] + east * (heights[point + width + 1] - heights[point + width]);
    return north + (row - (int) row) * (south - north);
  }

  /** Adds soil to the nine points around it; on one point alone it would leave spikes. */
  private void spread(float amount) {
    int middle = pointAt(x + 0.5f, z + 0.5f);
    spreadAlong(middle - width, amount / 16);
    spreadAlong(middle, amount / 8);
    spreadAlong(middle + width, amount / 16);
  }

  private void spreadAlong(int middle, float share) {
    heights[middle - 1] += share;
    heights[middle] += 2 * share;
    heights[middle + 1] += share;
  }
}
