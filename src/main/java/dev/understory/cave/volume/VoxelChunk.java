package dev.understory.cave.volume;

import com.jme3.math.Vector3f;
import dev.understory.cave.Storey;
import dev.understory.cave.Vertical;

/**
 * One box of a cave's volume, as a density for each voxel: roughly the distance to the rock's
 * surface in metres, positive in the air. Voxels are counted from the chunk's lowest north-west
 * corner, and those of its neighbours can be read up to {@link #MARGIN} beyond it.
 */
public final class VoxelChunk {
  /** Voxels along each horizontal side. */
  public static final int SIDE = 30;

  /** Voxels from bottom to top. At the size that is walked, a storey is one chunk high. */
  public static final int LAYERS = 40;

  public static final int MARGIN = 4;
  private static final int PADDED = SIDE + 2 * MARGIN;
  private static final int PADDED_LAYERS = LAYERS + 2 * MARGIN;

  private final Key key;
  private final float voxelSize;
  private final float[] densities = new float[PADDED * PADDED * PADDED_LAYERS];

  /**
   * A chunk's place, counted in chunks east, up and south of the top storey's north-west corner.
   */
  public record Key(int x, int y, int z) {}

  /** The density everywhere. */
  interface Field {
    Vertical along(float x, float z, float bottom, float top);
  }

  VoxelChunk(Key key, float voxelSize, Field field) {
    this.key = key;
    this.voxelSize = voxelSize;
    for (int i = 0; i < PADDED * PADDED; i++) {
      Vertical vertical =
          field.along(
              worldX(i % PADDED - MARGIN, 0.5f),
              worldZ(i / PADDED - MARGIN, 0.5f),
              worldY(-MARGIN, 0),
              worldY(LAYERS + MARGIN, 0));
      for (int layer = 0; layer < PADDED_LAYERS; layer++) {
        densities[i * PADDED_LAYERS + layer] = vertical.density(worldY(layer - MARGIN, 0.5f));
      }
    }
  }

  public Key key() {
    return key;
  }

  /** The side of a voxel, in metres. */
  public float voxelSize() {
    return voxelSize;
  }

  /** The density at a voxel's centre. */
  public float density(int x, int y, int z) {
    return densities[((z + MARGIN) * PADDED + x + MARGIN) * PADDED_LAYERS + y + MARGIN];
  }

  public boolean isRock(int x, int y, int z) {
    return density(x, y, z) <= 0;
  }

  /** Whether a point lies in this chunk, and so in no other. */
  public boolean holds(Vector3f point) {
    return point.x >= worldX(0, 0)
        && point.x < worldX(SIDE, 0)
        && point.y >= worldY(0, 0)
        && point.y < worldY(LAYERS, 0)
        && point.z >= worldZ(0, 0)
        && point.z < worldZ(SIDE, 0);
  }

  /** The world's x, {@code part} of a voxel east of the west face of voxel {@code x}. */
  public float worldX(int x, float part) {
    // Whole voxels are added first, so that neighbouring chunks get the same bits.
    return (key.x() * SIDE + x + part) * voxelSize;
  }

  /** The world's y, {@code part} of a voxel above the lower face of voxel {@code y}. */
  public float worldY(int y, float part) {
    return Storey.BOTTOM + (key.y() * LAYERS + y + part) * voxelSize;
  }

  /** The world's z, {@code part} of a voxel south of the north face of voxel {@code z}. */
  public float worldZ(int z, float part) {
    return (key.z() * SIDE + z + part) * voxelSize;
  }
}
