package dev.understory.mesh;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.Cell;
import dev.understory.cave.RockNoise;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Rng;
import java.util.List;

/**
 * Fallen stones, as closed lumps with flat faces, half sunk in the floor. They gather along the
 * walls, and those in a lane are low enough to walk over. A vertex's blue is 1 on them.
 */
final class Rubble {
  private static final int TRIES_PER_CHUNK = 260;
  private static final int SIDES = 5;
  private static final float LANE_HALF_WIDTH = 0.65f;
  private static final float LARGEST_IN_A_LANE = 0.17f;

  private Rubble() {}

  static void add(Storey storey, VoxelChunk chunk, MeshBuilder mesh) {
    Rng rng = storey.stream("rubble").fork(chunk.key().x()).fork(chunk.key().z());
    RockNoise falls = new RockNoise((int) storey.stream("falls").nextLong());
    for (int i = 0; i < TRIES_PER_CHUNK; i++) {
      float x = chunk.worldX(0, (float) rng.between(0, VoxelChunk.SIDE));
      float z = chunk.worldZ(0, (float) rng.between(0, VoxelChunk.SIDE));
      float clearance = storey.clearance(x, z);
      if (clearance > -0.3f
          && !storey.isInAWell(x, z)
          && storey.landmarks().exit().distanceTo(x, z) > 2
          && storey.landmarks().start().distanceTo(x, z) > 8
          && rng.chance(1.3 / (1.5 + clearance) + 0.6 * falls.at(x / 4, z / 4) - 0.1)) {
        Cell cell = Cell.at(x, z);
        float offLane =
            Math.min(Math.abs(x - cell.worldX()), Math.abs(z - cell.worldZ())) - LANE_HALF_WIDTH;
        float radius = 0.07f + 0.9f * (float) (rng.nextDouble() * rng.nextDouble());
        radius =
            Math.min(radius, Math.max(offLane, LARGEST_IN_A_LANE * (float) rng.between(0.4, 1)));
        stone(new Vector3f(x, storey.floorAt(x, z) + 0.15f * radius, z), radius, rng, mesh);
      }
    }
  }

  /** A squashed icosahedron with its corners pushed about. */
  static void stone(Vector3f centre, float radius, Rng rng, MeshBuilder mesh) {
    double turn = rng.between(0, Math.PI);
    float height = radius * (float) rng.between(0.55, 0.95);
    Vector3f[] belt = new Vector3f[2 * SIDES];
    for (int i = 0; i < belt.length; i++) {
      double angle = turn - Math.PI * (i + rng.between(-0.4, 0.4)) / SIDES;
      boolean upper = i % 2 == 0;
      double out = radius * (upper ? rng.between(0.5, 0.85) : rng.between(0.8, 1));
      float y = height * (float) (upper ? rng.between(0.5, 0.8) : -0.45);
      belt[i] =
          centre.add(
              (float) (out * StrictMath.cos(angle)), y, (float) (out * StrictMath.sin(angle)));
    }
    Vector3f top = centre.add(0, 0.74f * height, 0);
    Vector3f bottom = centre.add(0, -height, 0);
    for (int i = 0; i < belt.length; i += 2) {
      Vector3f nextUpper = belt[(i + 2) % belt.length];
      Vector3f nextLower = belt[(i + 3) % belt.length];
      face(centre, List.of(top, belt[i], nextUpper), mesh);
      face(centre, List.of(belt[i], belt[i + 1], nextUpper), mesh);
      face(centre, List.of(belt[i + 1], nextLower, nextUpper), mesh);
      face(centre, List.of(bottom, nextLower, belt[i + 1]), mesh);
    }
  }

  private static void face(Vector3f centre, List<Vector3f> corners, MeshBuilder mesh) {
    Vector3f flat = FastMath.computeNormal(corners.get(0), corners.get(1), corners.get(2));
    int last = 0;
    for (Vector3f corner : corners) {
      Vector3f normal =
          corner.subtract(centre).normalizeLocal().multLocal(0.6f).addLocal(flat).normalizeLocal();
      mesh.normal(normal.x, normal.y, normal.z);
      mesh.color(corner.y > centre.y ? 1 : 0, 0, 1, 1);
      last = mesh.vertex(corner.x, corner.y, corner.z);
    }
    mesh.triangle(last - 2, last - 1, last);
  }
}
