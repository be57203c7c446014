package dev.understory.mesh;

import com.jme3.math.Vector3f;
import dev.understory.cave.RockNoise;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Stratum;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Dripstone and fallen stones in a cave's passages, wherever a roof or a floor has room for them
 * beside a walker. They grow with the height of the room.
 */
final class PassageFormations {
  private static final float HIGHEST_ROOM = 22;

  private final Cave cave;
  private final VoxelChunk chunk;
  private final MeshBuilder mesh;
  private final Rng rng;
  private final RockNoise seepage;
  private final double dripstone;

  private PassageFormations(Cave cave, VoxelChunk chunk, MeshBuilder mesh) {
    this.cave = cave;
    this.chunk = chunk;
    this.mesh = mesh;
    rng =
        cave.stream("formations").fork(chunk.key().x()).fork(chunk.key().y()).fork(chunk.key().z());
    seepage = new RockNoise(cave.stream("seepage"));
    dripstone = cave.settings().get(Cave.DRIPSTONE);
  }

  /** Leaves to {@code storey}, if the chunk has one, all but its wells. */
  static void add(Cave cave, @Nullable Storey storey, VoxelChunk chunk, MeshBuilder mesh) {
    PassageFormations formations = new PassageFormations(cave, chunk, mesh);
    for (int z = 0; z < VoxelChunk.SIDE; z++) {
      for (int x = 0; x < VoxelChunk.SIDE; x++) {
        if (storey == null || storey.isInAWell(chunk.worldX(x, 0.5f), chunk.worldZ(z, 0.5f))) {
          formations.column(x, z);
        }
      }
    }
  }

  private void column(int x, int z) {
    for (int y = 0; y < VoxelChunk.LAYERS; y++) {
      boolean floor = chunk.isRock(x, y, z);
      int inwards = floor ? -1 : 1;
      int root = floor ? y : y + 1;
      if (floor == chunk.isRock(x, y + 1, z)
          || !Dripstones.isRooted(chunk, x, root + inwards, z)
          || !chunk.isRock(x, root + 2 * inwards, z)) {
        continue;
      }
      Vector3f at =
          new Vector3f(
              chunk.worldX(x, (float) rng.between(0.3, 0.7)),
              Dripstones.surface(chunk, x, y, z),
              chunk.worldZ(z, (float) rng.between(0.3, 0.7)));
      float wet = Math.max(0, 0.25f + seepage.at(at.x / 5, at.z / 5));
      double growth = dripstone * Stratum.at(at.y).dripstone() * wet * wet;
      if (rng.chance((floor ? 0.14 : 0.6) * growth)) {
        grow(at, -inwards);
      } else if (floor
          && isOpenAround(x, y + 2, z)
          && rng.chance(0.09 - 0.08 * seepage.at(at.x / 4 + 90, at.z / 4))) {
        drop(at);
      }
    }
  }

  /** A stone would not stay on a slope, or on a ledge of the wall. */
  private boolean isOpenAround(int x, int y, int z) {
    for (int i = -1; i <= 1; i += 2) {
      if (chunk.isRock(x + i, y, z)
          || chunk.isRock(x, y, z + i)
          || !chunk.isRock(x + 2 * i, y - 3, z)
          || !chunk.isRock(x, y - 3, z + 2 * i)) {
        return false;
      }
    }
    return true;
  }

  /** Up for 1, and down for -1. */
  private void grow(Vector3f root, int way) {
    float room =
        cave.rock()
            .distanceToRock(root.add(0, 0.3f * way, 0), new Vector3f(0, way, 0), HIGHEST_ROOM);
    float size = (float) (rng.nextDouble() * rng.nextDouble());
    float length = Math.min(0.6f * room, 0.3f + (1.2f + 0.3f * room) * size);
    float radius = 0.06f + (way > 0 ? 0.1f : 0.065f) * length;
    for (float along = 0; along < length + 0.5f; along += 0.5f) {
      if (cave.passages().distanceToWalker(root.add(0, way * Math.min(along, length), 0), 2)
          < radius) {
        length = along - 0.5f;
      }
    }
    if (length > 0.25f) {
      Dripstones.spike(root, way * length, Math.min(radius, 0.06f + 0.12f * length), rng, mesh);
    }
  }

  private void drop(Vector3f at) {
    float free = cave.passages().distanceToWalker(at, 4);
    float radius =
        0.07f
            + (0.35f + 0.4f * free)
                * (float) (rng.nextDouble() * rng.nextDouble() * rng.nextDouble());
    if (radius < Math.max(0.13f, free)) {
      Rubble.stone(at.addLocal(0, 0.1f * radius, 0), radius, rng, mesh);
    }
  }
}
