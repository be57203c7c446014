package dev.understory.terrain;

import java.util.List;

/** All standing water of a map: one level that floods everything below it, and lakes above that. */
public final class Water {
  private final HeightField ground;
  private final float level;
  private final List<Lake> lakes;

  Water(HeightField ground, float level, List<Lake> lakes) {
    this.ground = ground;
    this.level = level;
    this.lakes = List.copyOf(lakes);
  }

  /** The level below which all is flooded, in metres. It may lie under the lowest ground. */
  public float level() {
    return level;
  }

  public List<Lake> lakes() {
    return lakes;
  }

  /** The height of the water table at a spot. On dry land it lies under the ground. */
  public float surfaceAt(double x, double z) {
    int column = ground.column(x);
    int row = ground.row(z);
    float surface = level;
    for (int i = 0; i < lakes.size(); i++) {
      Lake lake = lakes.get(i);
      if (lake.level() > surface && lake.spansCell(column, row)) {
        surface = lake.level();
      }
    }
    return surface;
  }

  /** Metres of water over a spot; zero or less on dry land. */
  public float depthAt(double x, double z) {
    return surfaceAt(x, z) - ground.heightAt(x, z);
  }
}
