package dev.understory.cave;

import com.jme3.math.FastMath;
import dev.understory.core.Rng;
import java.util.List;

/**
 * The height of a storey's floor. It is nowhere steeper than about 30 degrees, so that neighbouring
 * blocks differ by one step at most, and its pools can be waded.
 */
public final class CaveFloor {
  /** The height of its pools' surfaces. It lies between two layers of blocks. */
  public static final float WATER_LEVEL = -0.14f;

  private static final float DEEPEST = 0.9f;
  private static final float HIGHEST = 3.2f;

  /** The floor comes to the height of a well's rim over so many metres. */
  private static final float APRON = 12;

  private final RockNoise noise;
  private final float lift;
  private final List<Well> wells;

  CaveFloor(double pools, List<Well> wells, Rng rng) {
    this.wells = wells;
    noise = new RockNoise(rng);
    lift = (float) (2.4 - 2.6 * Math.sqrt(pools));
  }

  /** The height in metres, before it is cut into voxels. */
  public float height(float x, float z) {
    // The octaves are turned against each other, which hides the lattice.
    float height =
        lift
            + 1.9f * noise.at((0.8f * x + 0.6f * z) / 24, (0.8f * z - 0.6f * x) / 24)
            + 0.4f * noise.at(x / 8 + 100, z / 8)
            + 0.09f * noise.at((0.6f * x - 0.8f * z) / 2.2f, (0.6f * z + 0.8f * x) / 2.2f + 100);
    float limit = height < 0 ? DEEPEST : HIGHEST;
    height = height * limit / (float) Math.sqrt(limit * limit + height * height);
    for (int i = 0; i < wells.size(); i++) {
      float wild = FastMath.saturate((wells.get(i).distanceTo(x, z) - Well.RIM) / APRON);
      height = Well.RIM_HEIGHT + wild * (height - Well.RIM_HEIGHT);
    }
    return height;
  }

  /** The height at a cell's centre. */
  public float height(Cell cell) {
    return height(cell.worldX(), cell.worldZ());
  }

  /** Whether a cell's centre is well above the water. */
  boolean isDry(Cell cell) {
    return height(cell) > WATER_LEVEL + 0.4f;
  }
}
