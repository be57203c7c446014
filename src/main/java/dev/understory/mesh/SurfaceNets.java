package dev.understory.mesh;

import com.jme3.math.Vector3f;
import dev.understory.cave.volume.VoxelChunk;

/**
 * Smooth rock by naive surface nets (Gibson 1998): a vertex in each cube of eight voxel centres
 * that the surface crosses, and a quad across each edge that it crosses. A vertex's red is how open
 * it lies, from 0 in a crevice to 1.
 */
final class SurfaceNets {
  private static final int CUBES = VoxelChunk.SIDE + 1;

  /**
   * Ambient occlusion is sampled this many voxels along the normal, which stays within a chunk's
   * margin.
   */
  private static final float OCCLUSION_REACH = 2.4f;

  private final VoxelChunk chunk;
  private final MeshBuilder mesh;

  /** For each cube, one more than the index of its vertex; 0 while it has none. */
  private final int[] vertices;

  private SurfaceNets(VoxelChunk chunk, MeshBuilder mesh) {
    this.chunk = chunk;
    this.mesh = mesh;
    vertices = new int[CUBES * CUBES * (VoxelChunk.LAYERS + 1)];
  }

  /** Adds the quads of the edges that start in {@code chunk}. */
  static void add(VoxelChunk chunk, MeshBuilder mesh) {
    SurfaceNets nets = new SurfaceNets(chunk, mesh);
    for (int z = 0; z < VoxelChunk.SIDE; z++) {
      for (int x = 0; x < VoxelChunk.SIDE; x++) {
        for (int y = 0; y < VoxelChunk.LAYERS; y++) {
          nets.crossEdges(x, y, z);
        }
      }
    }
  }

  private void crossEdges(int x, int y, int z) {
    boolean rock = chunk.isRock(x, y, z);
    if (rock != chunk.isRock(x + 1, y, z)) {
      quad(
          rock, vertex(x, y - 1, z - 1), vertex(x, y, z - 1), vertex(x, y, z), vertex(x, y - 1, z));
    }
    if (rock != chunk.isRock(x, y + 1, z)) {
      quad(
          rock, vertex(x - 1, y, z - 1), vertex(x - 1, y, z), vertex(x, y, z), vertex(x, y, z - 1));
    }
    if (rock != chunk.isRock(x, y, z + 1)) {
      quad(
          rock, vertex(x - 1, y - 1, z), vertex(x, y - 1, z), vertex(x, y, z), vertex(x - 1, y, z));
    }
  }

  private void quad(boolean facesForward, int a, int b, int c, int d) {
    if (facesForward) {
      mesh.quad(a, b, c, d);
    } else {
      mesh.quad(a, d, c, b);
    }
  }

  /** The vertex of the cube whose lowest corner is the centre of the given voxel. */
  private int vertex(int x, int y, int z) {
    int cube = ((y + 1) * CUBES + z + 1) * CUBES + x + 1;
    if (vertices[cube] == 0) {
      Vector3f at = meanCrossing(x, y, z);
      Vector3f normal =
          new Vector3f(
              density(x + 1, y, z, at) - density(x - 1, y, z, at),
              density(x, y + 1, z, at) - density(x, y - 1, z, at),
              density(x, y, z + 1, at) - density(x, y, z - 1, at));
      normal = normal.lengthSquared() > 0 ? normal.normalizeLocal() : Vector3f.UNIT_Y;
      float near = density(x, y, z, normal.mult(OCCLUSION_REACH / 2).addLocal(at));
      float far = density(x, y, z, normal.mult(OCCLUSION_REACH).addLocal(at));
      float openness = (near + far) / (1.5f * OCCLUSION_REACH * chunk.voxelSize());
      mesh.normal(normal.x, normal.y, normal.z);
      mesh.color(Math.max(0, Math.min(1, openness)), 0, 0, 1);
      vertices[cube] =
          1
              + mesh.vertex(
                  chunk.worldX(x, at.x + 0.5f),
                  chunk.worldY(y, at.y + 0.5f),
                  chunk.worldZ(z, at.z + 0.5f));
    }
    return vertices[cube] - 1;
  }

  private Vector3f meanCrossing(int x, int y, int z) {
    Vector3f sum = new Vector3f();
    int crossings = 0;
    for (int from = 0; from < 8; from++) {
      float here = corner(x, y, z, from);
      for (int axis = 1; axis < 8; axis <<= 1) {
        float there = corner(x, y, z, from | axis);
        if ((here <= 0) != (there <= 0)) {
          float t = here / (here - there);
          sum.addLocal(
              axis == 1 ? t : from & 1, axis == 2 ? t : from >> 1 & 1, axis == 4 ? t : from >> 2);
          crossings++;
        }
      }
    }
    return sum.divideLocal(crossings);
  }

  private float corner(int x, int y, int z, int corner) {
    return chunk.density(x + (corner & 1), y + (corner >> 1 & 1), z + (corner >> 2));
  }

  /** The density at an offset, in voxels, from a voxel's centre. */
  private float density(int x, int y, int z, Vector3f offset) {
    int east = (int) Math.floor(offset.x);
    int up = (int) Math.floor(offset.y);
    int south = (int) Math.floor(offset.z);
    float u = offset.x - east;
    float v = offset.y - up;
    float w = offset.z - south;
    float sum = 0;
    for (int i = 0; i < 8; i++) {
      float weight = ((i & 1) == 0 ? 1 - u : u) * ((i & 2) == 0 ? 1 - v : v) * (i < 4 ? 1 - w : w);
      sum += weight * corner(x + east, y + up, z + south, i);
    }
    return sum;
  }
}
