package dev.understory.mesh;

import com.jme3.math.Vector3f;
import dev.understory.cave.Cell;
import dev.understory.cave.RockNoise;
import dev.understory.cave.Storey;
import dev.understory.cave.Vertical;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Rng;

/**
 * Stalactites and stalagmites that are too slender for voxels, as closed spikes rooted in the rock.
 * They hang above head height, or stand at the corners of cells, clear of the lanes. A vertex's
 * green is 1 on them.
 */
final class Dripstones {
  private static final int SIDES = 7;
  private static final float HEADROOM = 2.3f;
  private static final int VOXELS_PER_CELL = Math.round(Cell.SIZE / Vertical.VOXEL);

  /** A spike's rings from its buried root to its tip: how far along each is, and how wide. */
  private static final float[] ALONG = {-0.75f, 0.02f, 0.14f, 0.33f, 0.5f, 0.72f, 0.96f};

  private static final float[] WIDTH = {2.4f, 1.25f, 0.85f, 0.66f, 0.55f, 0.38f, 0.2f};

  private final Storey storey;
  private final VoxelChunk chunk;
  private final MeshBuilder mesh;
  private final Rng rng;

  private Dripstones(Storey storey, VoxelChunk chunk, MeshBuilder mesh) {
    this.storey = storey;
    this.chunk = chunk;
    this.mesh = mesh;
    rng = storey.stream("spikes").fork(chunk.key().x()).fork(chunk.key().z());
  }

  static void add(Storey storey, VoxelChunk chunk, MeshBuilder mesh) {
    Dripstones dripstones = new Dripstones(storey, chunk, mesh);
    double amount = storey.traits().dripstone();
    RockNoise seepage = new RockNoise((int) storey.stream("seepage").nextLong());
    for (int z = 0; z < VoxelChunk.SIDE; z++) {
      for (int x = 0; x < VoxelChunk.SIDE; x++) {
        float wet = Math.max(0, 0.25f + seepage.at(chunk.worldX(x, 0) / 5, chunk.worldZ(z, 0) / 5));
        dripstones.grow(x, z, amount * wet * wet);
      }
    }
  }

  private void grow(int x, int z, double seepage) {
    boolean offTheLanes = (x + 1) % VOXELS_PER_CELL < 2 && (z + 1) % VOXELS_PER_CELL < 2;
    boolean hangs = rng.chance(0.4 * seepage);
    boolean stands = offTheLanes && rng.chance(1.3 * seepage * seepage);
    if ((!hangs && !stands) || storey.isInAWell(chunk.worldX(x, 0.5f), chunk.worldZ(z, 0.5f))) {
      return;
    }
    int floor = nextChange(x, 0, z);
    int roof = nextChange(x, floor + 1, z);
    if (roof - floor < 5) {
      return;
    }
    float worldX = chunk.worldX(x, (float) rng.between(0.25, 0.75));
    float worldZ = chunk.worldZ(z, (float) rng.between(0.25, 0.75));
    float bottom = surface(chunk, x, floor, z);
    float top = surface(chunk, x, roof, z);
    float size = (float) (rng.nextDouble() * rng.nextDouble());
    float drop = Math.min(0.45f + 2.8f * size, top - bottom - HEADROOM);
    if (hangs
        && drop > 0.3f
        && isRooted(chunk, x, roof + 2, z)
        && storey.landmarks().start().distanceTo(worldX, worldZ) > 2) {
      spike(new Vector3f(worldX, top, worldZ), -drop, 0.07f + 0.07f * drop, rng, mesh);
    }
    if (stands && bottom < storey.floorAt(worldX, worldZ) + 0.3f) {
      spike(
          new Vector3f(worldX, bottom, worldZ), 0.3f + 1.9f * size, 0.1f + 0.15f * size, rng, mesh);
    }
  }

  static boolean isRooted(VoxelChunk chunk, int x, int y, int z) {
    return chunk.isRock(x - 1, y, z)
        && chunk.isRock(x + 1, y, z)
        && chunk.isRock(x, y, z - 1)
        && chunk.isRock(x, y, z + 1);
  }

  /** The first voxel from {@code y} up that is unlike the one above it; past the top if none. */
  private int nextChange(int x, int y, int z) {
    int at = y;
    while (at < VoxelChunk.LAYERS && chunk.isRock(x, at, z) == chunk.isRock(x, at + 1, z)) {
      at++;
    }
    return at;
  }

  /** The height at which the surface crosses between a voxel and the one above. */
  static float surface(VoxelChunk chunk, int x, int y, int z) {
    float here = chunk.density(x, y, z);
    return chunk.worldY(y, 0.5f + here / (here - chunk.density(x, y + 1, z)));
  }

  /** A spike from {@code root} that rises by {@code length}, or hangs if that is negative. */
  static void spike(Vector3f root, float length, float radius, Rng rng, MeshBuilder mesh) {
    float up = Math.signum(length);
    mesh.normal(0, -up, 0);
    mesh.color(0.3f, 1, 0, 1);
    int base = mesh.vertex(root.x, root.y - up, root.z);
    for (int ring = 0; ring < ALONG.length; ring++) {
      float y = root.y + ALONG[ring] * (ring == 0 ? up : length);
      float width = radius * WIDTH[ring] * (float) rng.between(0.75, 1.25);
      float slant = ring < 2 ? 0.7f : 0.2f;
      float level = (float) Math.sqrt(1 - slant * slant);
      mesh.color(Math.min(1, 0.55f + 0.15f * ring), Math.min(1, 0.4f * ring), 0, 1);
      for (int side = 0; side < SIDES; side++) {
        // A hanging spike is a standing one turned over, which reverses the way round it.
        double angle = -up * 2 * Math.PI * side / SIDES;
        float east = (float) StrictMath.cos(angle);
        float south = (float) StrictMath.sin(angle);
        mesh.normal(level * east, slant * up, level * south);
        mesh.vertex(root.x + width * east, y, root.z + width * south);
      }
    }
    mesh.normal(0, up, 0);
    int tip = mesh.vertex(root.x, root.y + length, root.z);
    for (int side = 0; side < SIDES; side++) {
      int a = base + 1 + side;
      int b = base + 1 + (side + 1) % SIDES;
      mesh.triangle(base, b, a);
      for (int ring = 1; ring < ALONG.length; ring++) {
        mesh.quad(a, b, b + SIDES, a + SIDES);
        a += SIDES;
        b += SIDES;
      }
      mesh.triangle(a, b, tip);
    }
  }
}
