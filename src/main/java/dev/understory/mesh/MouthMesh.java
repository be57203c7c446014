package dev.understory.mesh;

import dev.understory.cave.volume.MouthRock;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Spot;

/**
 * The rock around a cave's mouth, set on the ground. A vertex's red is its ambient occlusion, green
 * its depth in the tunnel from 0 to 1, and blue its height above the ground in metres.
 */
public final class MouthMesh {
  private MouthMesh() {}

  /** The knoll around {@code centre}, with its tunnel opening along that spot's heading. */
  public static TriangleMesh of(HeightField ground, Spot centre) {
    MeshBuilder local = new MeshBuilder();
    MouthRock.chunks().forEach(chunk -> SurfaceNets.add(chunk, local));
    TriangleMesh mesh = local.build();
    float[] positions = mesh.positions();
    float[] colors = mesh.colors();
    for (int i = 0; i < mesh.vertexCount(); i++) {
      colors[4 * i + 1] =
          MouthRock.depth(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]);
      colors[4 * i + 2] = positions[3 * i + 1];
      turn(mesh.normals(), 3 * i, centre);
      turn(positions, 3 * i, centre);
      positions[3 * i] += centre.x();
      positions[3 * i + 2] += centre.z();
      positions[3 * i + 1] += ground.heightAt(positions[3 * i], positions[3 * i + 2]);
    }
    return mesh;
  }

  private static void turn(float[] vectors, int at, Spot centre) {
    float x = vectors[at];
    float z = vectors[at + 2];
    vectors[at] = x * centre.aheadZ() + z * centre.aheadX();
    vectors[at + 2] = z * centre.aheadZ() - x * centre.aheadX();
  }
}
