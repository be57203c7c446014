package dev.understory.cave;

/**
 * One upright piece of a cave's volume, as a density for each voxel: roughly the distance to the
 * rock's surface in metres, positive in the air. Voxels are counted from the chunk's lowest
 * north-west corner, and those of its neighbours can be read up to {@link #MARGIN} beyond it.
 */
public final class VoxelChunk {
  /** Voxels along each horizontal side. */
  public static final int SIDE = 30;

  static final int MARGIN = 4;
  private static final int PADDED = SIDE + 2 * MARGIN;

  private final Key key;
  private final float voxelSize;
  private final int layers;
  private final float[] densities;

  /** A chunk's place, counted in chunks east and south of the grid's north-west corner. */
  public record Key(int x, int z) {}

  /** The density along one vertical, by height. */
  interface Vertical {
    float density(float y);
  }

  /** The density everywhere. */
  interface Field {
    Vertical at(float x, float z);
  }

  VoxelChunk(Key key, float voxelSize, int layers, Field field) {
    this.key = key;
    this.voxelSize = voxelSize;
    this.layers = layers;
    densities = new float[PADDED * PADDED * layers];
    for (int i = 0; i < PADDED * PADDED; i++) {
      Vertical vertical =
          field.at(worldX(i % PADDED - MARGIN, 0.5f), worldZ(i / PADDED - MARGIN, 0.5f));
      for (int layer = 0; layer < layers; layer++) {
        densities[i * layers + layer] = vertical.density(worldY(layer, 0.5f));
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

  /** Voxels from bottom to top. Those above and below are like the nearest layer. */
  public int layers() {
    return layers;
  }

  /** The density at a voxel's centre. */
  public float density(int x, int y, int z) {
    int layer = Math.max(0, Math.min(layers - 1, y));
    return densities[((z + MARGIN) * PADDED + x + MARGIN) * layers + layer];
  }

  public boolean isRock(int x, int y, int z) {
    return density(x, y, z) <= 0;
  }

  /** The world's x, {@code part} of a voxel east of the west face of voxel {@code x}. */
  public float worldX(int x, float part) {
    // Whole voxels are added first, so that neighbouring chunks get the same bits.
    return (key.x() * SIDE + x + part) * voxelSize;
  }

  /** The world's y, {@code part} of a voxel above the lower face of voxel {@code y}. */
  public float worldY(int y, float part) {
    return CaveVolume.BOTTOM + (y + part) * voxelSize;
  }

  /** The world's z, {@code part} of a voxel south of the north face of voxel {@code z}. */
  public float worldZ(int z, float part) {
    return (key.z() * SIDE + z + part) * voxelSize;
  }
}
