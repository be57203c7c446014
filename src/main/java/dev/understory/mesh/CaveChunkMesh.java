package dev.understory.mesh;

import dev.understory.cave.Cave;
import dev.understory.cave.CaveFloor;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.CaveVolume;
import dev.understory.cave.Cell;
import dev.understory.cave.Formation;
import dev.understory.cave.VoxelChunk;

/**
 * The solid surfaces of one chunk of a cave, in world coordinates. They are both what is drawn and
 * what is collided with. The chunks of a whole cave together are closed.
 *
 * @param rock in the cave's style; red is ambient occlusion, and green is 1 on slender dripstone
 * @param clusters the glowing crystal, as {@link CrystalMeshes} describes it
 * @param hasPool whether any of the floor lies under water
 */
public record CaveChunkMesh(TriangleMesh rock, TriangleMesh clusters, boolean hasPool) {
  /** Makes the voxels of a chunk and meshes them. Safe on any thread. */
  public static CaveChunkMesh of(CaveVolume volume, VoxelChunk.Key key) {
    Cave cave = volume.cave();
    VoxelChunk chunk = volume.chunk(key);
    MeshBuilder rock = new MeshBuilder();
    if (cave.settings().get(Cave.STYLE) == CaveStyle.BLOCKS) {
      GreedyBlocks.add(chunk, rock);
    } else {
      SurfaceNets.add(chunk, rock);
      if (!volume.isRoofless()) {
        Dripstones.add(cave, chunk, rock);
        Rubble.add(cave, chunk, rock);
      }
    }
    MeshBuilder clusters = new MeshBuilder();
    if (chunk.voxelSize() < Formation.REACH / 2) {
      int cells = Math.round(volume.chunkSize() / Cell.SIZE);
      for (Formation cluster :
          cave.formations().within(Formation.Kind.GLOW, key.x() * cells, key.z() * cells, cells)) {
        CrystalMeshes.addCluster(cave, cluster, clusters);
      }
    }
    return new CaveChunkMesh(rock.build(), clusters.build(), hasPool(chunk));
  }

  private static boolean hasPool(VoxelChunk chunk) {
    int layer = (int) ((CaveFloor.WATER_LEVEL - CaveVolume.BOTTOM) / chunk.voxelSize()) + 1;
    for (int z = -1; z <= VoxelChunk.SIDE; z++) {
      for (int x = -1; x <= VoxelChunk.SIDE; x++) {
        if (!chunk.isRock(x, layer, z)) {
          return true;
        }
      }
    }
    return false;
  }
}
