package dev.understory.mesh;

import com.jme3.math.Vector3f;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Formation;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.CaveWater;
import dev.understory.cave.volume.GlowClusters;
import dev.understory.cave.volume.MouthRock;
import dev.understory.cave.volume.VoxelChunk;
import java.util.List;

/**
 * The surfaces of one chunk of a cave, in world coordinates. The rock and the clusters are both
 * what is drawn and what is collided with, and those of a whole cave together are closed, but for
 * its doorway if it has one.
 *
 * @param rock in the cave's style; red is ambient occlusion, and green is 1 on slender dripstone
 * @param clusters the glowing crystal, as {@link CrystalMeshes} describes it
 * @param ropes as {@link RopeMesh} describes them
 * @param streams as {@link StreamMesh} describes them
 * @param pools those whose surfaces lie in the chunk
 */
public record CaveChunkMesh(
    TriangleMesh rock,
    TriangleMesh clusters,
    TriangleMesh ropes,
    TriangleMesh streams,
    List<CaveWater.Pool> pools) {
  /** Makes the voxels of a chunk and meshes them. Safe on any thread. */
  public static CaveChunkMesh of(CaveVolume volume, VoxelChunk.Key key) {
    Cave cave = volume.cave();
    VoxelChunk chunk = volume.chunk(key);
    MeshBuilder rock = new MeshBuilder();
    if (cave.settings().get(Cave.STYLE) == CaveStyle.BLOCKS) {
      GreedyBlocks.add(chunk, rock);
    } else {
      SurfaceNets.add(chunk, rock);
      if (!volume.isCutAway()) {
        addFormations(cave, chunk, rock);
      }
    }
    MeshBuilder clusters = new MeshBuilder();
    if (chunk.voxelSize() < Formation.REACH / 2) {
      for (GlowClusters.Cluster cluster :
          cave.clusters().near(volume.centre(key), volume.halfChunk().y)) {
        if (chunk.holds(cluster.foot())) {
          CrystalMeshes.addCluster(cave, cluster, clusters);
        }
      }
    }
    TriangleMesh solid = rock.build();
    CaveOpening opening = cave.opening().orElse(null);
    if (opening != null && volume.distance(key, cave.floor(cave.start())) < 2 * MouthRock.RADIUS) {
      solid = OpeningMeshes.underCover(solid, opening);
    }
    return new CaveChunkMesh(
        solid,
        clusters.build(),
        RopeMesh.of(volume, chunk),
        StreamMesh.of(cave, chunk),
        pools(volume, chunk));
  }

  private static void addFormations(Cave cave, VoxelChunk chunk, MeshBuilder rock) {
    int index = -chunk.key().y();
    Storey storey = index >= 0 && index < cave.storeys().size() ? cave.storeys().get(index) : null;
    if (storey != null) {
      Dripstones.add(storey, chunk, rock);
      Rubble.add(storey, chunk, rock);
    }
    PassageFormations.add(cave, storey, chunk, rock);
  }

  private static List<CaveWater.Pool> pools(CaveVolume volume, VoxelChunk chunk) {
    List<CaveWater.Pool> near =
        volume.cave().water().poolsNear(volume.centre(chunk.key()), volume.halfChunk().length());
    return near.stream().filter(pool -> !pool.dry() && shows(pool, near, chunk)).toList();
  }

  private static boolean shows(CaveWater.Pool pool, List<CaveWater.Pool> all, VoxelChunk chunk) {
    int layer = (int) Math.floor((pool.level() - chunk.worldY(0, 0)) / chunk.voxelSize());
    for (int z = -1; layer >= 0 && layer < VoxelChunk.LAYERS && z <= VoxelChunk.SIDE; z++) {
      for (int x = -1; x <= VoxelChunk.SIDE; x++) {
        if (!chunk.isRock(x, layer + 1, z)
            && CaveWater.depthAt(
                    new Vector3f(
                        chunk.worldX(x, 0.5f), pool.level() - 0.01f, chunk.worldZ(z, 0.5f)),
                    all)
                > 0) {
          return true;
        }
      }
    }
    return false;
  }
}
