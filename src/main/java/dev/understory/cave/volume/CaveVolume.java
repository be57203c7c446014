package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import dev.understory.cave.Vertical;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A cave as voxels. Chunks are made when they are asked for, on any thread, and agree wherever they
 * overlap, since every voxel depends on its position alone.
 */
public final class CaveVolume {
  /** The height above its level at which {@link #cutAway} takes a storey's roof off, in metres. */
  public static final float CUT = 4;

  private static final Comparator<VoxelChunk.Key> READING_ORDER =
      Comparator.comparingInt((VoxelChunk.Key key) -> -key.y())
          .thenComparingInt(VoxelChunk.Key::z)
          .thenComparingInt(VoxelChunk.Key::x);

  private final Cave cave;
  private final float voxelSize;
  private final boolean cutAway;
  private final Set<VoxelChunk.Key> keys = new HashSet<>();

  private CaveVolume(Cave cave, float voxelSize, boolean cutAway) {
    this.cave = cave;
    this.voxelSize = voxelSize;
    this.cutAway = cutAway;
    for (Storey storey : cave.storeys()) {
      keys.addAll(
          box(
              new Vector3f(-1, storey.elevation() + Storey.BOTTOM, -1),
              new Vector3f(
                  (storey.grid().width() + 2) * Cell.SIZE,
                  storey.elevation() + Storey.TOP,
                  (storey.grid().height() + 2) * Cell.SIZE)));
    }
    for (PassageRock.Bounds bounds : cave.rock().passageBounds()) {
      float reach = bounds.reach() + voxelSize;
      keys.addAll(
          box(
              bounds.centre().subtract(reach, 0, reach).setY(bounds.bottom() - voxelSize),
              bounds.centre().add(reach, 0, reach).setY(bounds.top() + voxelSize)));
    }
  }

  /** The whole cave, closed on all sides. */
  public static CaveVolume whole(Cave cave) {
    return new CaveVolume(cave, Vertical.VOXEL, false);
  }

  /**
   * The cave as it is seen from outside, in voxels of 0.5 to 6 m. A flat one has its roof cut off.
   * Any other keeps it, and the eye sees through the backs of the nearer walls.
   */
  public static CaveVolume cutAway(Cave cave, float voxelSize) {
    return new CaveVolume(cave, voxelSize, true);
  }

  public Cave cave() {
    return cave;
  }

  public boolean isCutAway() {
    return cutAway;
  }

  /** A new vector with half of a chunk's size along each axis, in metres. */
  public Vector3f halfChunk() {
    return new Vector3f(VoxelChunk.SIDE, VoxelChunk.LAYERS, VoxelChunk.SIDE)
        .multLocal(voxelSize / 2);
  }

  /** A new vector with the middle of a chunk. */
  public Vector3f centre(VoxelChunk.Key key) {
    return halfChunk()
        .multLocal(2 * key.x() + 1, 2 * key.y() + 1, 2 * key.z() + 1)
        .addLocal(0, Storey.BOTTOM, 0);
  }

  /** Every chunk that may hold a surface, in reading order from the top down. */
  public List<VoxelChunk.Key> keys() {
    return keys.stream().sorted(READING_ORDER).toList();
  }

  /** Those of the {@link #keys} that come within {@code radius} of a point, in the same order. */
  public List<VoxelChunk.Key> keysNear(Vector3f point, float radius) {
    boolean few = StrictMath.pow(radius / halfChunk().x, 3) > keys.size();
    // A chunk that only touches the point's sphere counts.
    float reach = radius + voxelSize;
    return (few ? keys() : box(point.subtract(reach, reach, reach), point.add(reach, reach, reach)))
        .stream().filter(key -> keys.contains(key) && distance(key, point) <= radius).toList();
  }

  private List<VoxelChunk.Key> box(Vector3f least, Vector3f most) {
    VoxelChunk.Key first = keyAt(least);
    VoxelChunk.Key last = keyAt(most);
    List<VoxelChunk.Key> box = new ArrayList<>();
    for (int y = last.y(); y >= first.y(); y--) {
      for (int z = first.z(); z <= last.z(); z++) {
        for (int x = first.x(); x <= last.x(); x++) {
          box.add(new VoxelChunk.Key(x, y, z));
        }
      }
    }
    return box;
  }

  private VoxelChunk.Key keyAt(Vector3f point) {
    float side = VoxelChunk.SIDE * voxelSize;
    return new VoxelChunk.Key(
        (int) Math.floor(point.x / side),
        (int) Math.floor((point.y - Storey.BOTTOM) / (VoxelChunk.LAYERS * voxelSize)),
        (int) Math.floor(point.z / side));
  }

  /** How far a chunk's nearest face is from a point, in metres; 0 within it. */
  public float distance(VoxelChunk.Key key, Vector3f point) {
    float side = VoxelChunk.SIDE * voxelSize;
    return FastMath.sqrt(
        FastMath.sqr(gap(point.x, key.x(), side))
            + FastMath.sqr(gap(point.y - Storey.BOTTOM, key.y(), VoxelChunk.LAYERS * voxelSize))
            + FastMath.sqr(gap(point.z, key.z(), side)));
  }

  private static float gap(float metres, int chunk, float size) {
    return Math.max(0, Math.max(chunk * size - metres, metres - (chunk + 1) * size));
  }

  /** Makes a chunk's voxels. */
  public VoxelChunk chunk(VoxelChunk.Key key) {
    Optional<Storey> roofless = cave.flat().filter(storey -> cutAway);
    return new VoxelChunk(
        key,
        voxelSize,
        roofless.isPresent()
            ? (x, z, bottom, top) -> rooflessAt(roofless.get(), x, z)
            : cave.rock()::along);
  }

  private Vertical rooflessAt(Storey storey, float x, float z) {
    Vertical rock = storey.rockAt(x, z, false);
    // The signed distance from a slab that is one cell larger than the map.
    float east = Math.max(-x, x - storey.grid().width() * Cell.SIZE);
    float outside =
        Math.max(east, Math.max(-z, z - storey.grid().height() * Cell.SIZE)) - Cell.SIZE;
    // However coarse the voxels are, their lowest layer stays rock.
    float ground = Storey.BOTTOM + 0.6f * voxelSize;
    return y ->
        y > CUT + 2 * voxelSize
            ? Math.max(y - CUT, outside)
            : Math.max(Math.min(y - ground, rock.density(y)), Math.max(y - CUT, outside));
  }
}
