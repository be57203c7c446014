package dev.understory.cave;

import java.util.ArrayList;
import java.util.List;

/**
 * A cave as voxels. Chunks are made when they are asked for, on any thread, and agree wherever they
 * overlap, since every voxel depends on its position alone.
 */
public final class CaveVolume {
  /** The side of a voxel of a cave that is walked, in metres. A walker can step up one. */
  public static final float VOXEL = 0.5f;

  /** The lowest and highest points of the volume, in metres; both lie in the rock. */
  public static final float BOTTOM = -2;

  public static final float TOP = 17;

  /** The height at which {@link #roofless} cuts the rock off, in metres. */
  public static final float CUT = 4;

  private final Cave cave;
  private final float voxelSize;
  private final boolean roofless;
  private final RockDensity shape;

  private CaveVolume(Cave cave, float voxelSize, boolean roofless) {
    this.cave = cave;
    this.voxelSize = voxelSize;
    this.roofless = roofless;
    shape = new RockDensity(cave);
  }

  /** The whole cave, closed on all sides. */
  public static CaveVolume whole(Cave cave) {
    return new CaveVolume(cave, VOXEL, false);
  }

  /** The cave with its roof cut away, to be seen from above, in voxels of 0.5 to 3 m. */
  public static CaveVolume roofless(Cave cave, float voxelSize) {
    return new CaveVolume(cave, voxelSize, true);
  }

  public Cave cave() {
    return cave;
  }

  public boolean isRoofless() {
    return roofless;
  }

  /** The side of a chunk, in metres. */
  public float chunkSize() {
    return VoxelChunk.SIDE * voxelSize;
  }

  /** Every chunk that may hold a surface, in reading order. */
  public List<VoxelChunk.Key> keys() {
    return keysNear(0, 0, Float.MAX_VALUE);
  }

  /** Those of the {@link #keys} that come within {@code radius} of a point. */
  public List<VoxelChunk.Key> keysNear(float x, float z, float radius) {
    int lastX = (int) (Math.min(x + radius, (cave.grid().width() + 2) * Cell.SIZE) / chunkSize());
    int lastZ = (int) (Math.min(z + radius, (cave.grid().height() + 2) * Cell.SIZE) / chunkSize());
    List<VoxelChunk.Key> keys = new ArrayList<>();
    for (int row = firstChunk(z - radius); row <= lastZ; row++) {
      for (int column = firstChunk(x - radius); column <= lastX; column++) {
        VoxelChunk.Key key = new VoxelChunk.Key(column, row);
        if (distance(key, x, z) <= radius) {
          keys.add(key);
        }
      }
    }
    return keys;
  }

  /** How far a chunk's nearest edge is from a point, in metres, ignoring height. */
  public float distance(VoxelChunk.Key key, float x, float z) {
    float east = Math.max(0, Math.abs(x / chunkSize() - key.x() - 0.5f) - 0.5f);
    float south = Math.max(0, Math.abs(z / chunkSize() - key.z() - 0.5f) - 0.5f);
    return chunkSize() * (float) Math.sqrt(east * east + south * south);
  }

  /** Makes a chunk's voxels. */
  public VoxelChunk chunk(VoxelChunk.Key key) {
    int layers = (int) Math.ceil(((roofless ? CUT : TOP) - BOTTOM) / voxelSize) + 1;
    return new VoxelChunk(
        key,
        voxelSize,
        layers,
        roofless ? this::cutAwayAt : (x, z) -> shape.columnAt(x, z, true)::density);
  }

  private VoxelChunk.Vertical cutAwayAt(float x, float z) {
    RockDensity.Column column = shape.columnAt(x, z, false);
    float outside = offTheMap(x, z);
    // However coarse the voxels are, their lowest layer stays rock.
    float ground = BOTTOM + 0.6f * voxelSize;
    return y -> Math.max(Math.min(y - ground, column.density(y)), Math.max(y - CUT, outside));
  }

  private int firstChunk(float metres) {
    return (int) Math.max(-1, Math.floor(metres / chunkSize()));
  }

  /** The signed distance from a slab that is one cell larger than the map. */
  private float offTheMap(float x, float z) {
    float east = Math.max(-x, x - cave.grid().width() * Cell.SIZE);
    return Math.max(east, Math.max(-z, z - cave.grid().height() * Cell.SIZE)) - Cell.SIZE;
  }
}
