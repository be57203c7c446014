package dev.understory.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Caves;
import dev.understory.cave.Cell;
import dev.understory.cave.Grids;
import dev.understory.cave.Vertical;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.DeepCaves;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Checksum;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.level.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CaveChunkMeshTest {
  private record Edge(Vector3f from, Vector3f to) {}

  private static Cave cave(CaveGenerator generator, CaveStyle style, int seed) {
    Settings settings =
        Grids.sized(Settings.DEFAULTS, 18, 14)
            .with(Cave.STYLE, style)
            .with(Cave.ROUGHNESS, 1.0 + seed % 2)
            .with(Cave.VAULT, 10.0);
    return Cave.of(Grids.dug(generator, settings, seed), settings, new Rng(seed));
  }

  private static List<Triangle> triangles(CaveVolume volume, List<VoxelChunk.Key> keys) {
    List<Triangle> all = new ArrayList<>();
    for (VoxelChunk.Key key : keys) {
      CaveChunkMesh chunk = CaveChunkMesh.of(volume, key);
      for (TriangleMesh mesh : List.of(chunk.rock(), chunk.clusters())) {
        for (int i = 0; i < mesh.indices().length; i += 3) {
          all.add(new Triangle(corner(mesh, i), corner(mesh, i + 1), corner(mesh, i + 2)));
        }
      }
    }
    return all;
  }

  private static Vector3f corner(TriangleMesh mesh, int index) {
    int at = 3 * mesh.indices()[index];
    return new Vector3f(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
  }

  /** The edges that no triangle runs back along, to the last bit. */
  private static long openEdges(List<Triangle> triangles) {
    Map<Edge, Integer> balance = new HashMap<>();
    for (Triangle triangle : triangles) {
      for (int i = 0; i < 3; i++) {
        balance.merge(new Edge(triangle.get(i), triangle.get((i + 1) % 3)), 1, Integer::sum);
        balance.merge(new Edge(triangle.get((i + 1) % 3), triangle.get(i)), -1, Integer::sum);
      }
    }
    return balance.values().stream().filter(count -> count > 0).count();
  }

  @ParameterizedTest
  @EnumSource(CaveStyle.class)
  void chunksTogetherAreClosedAndFaceTheAir(CaveStyle style) {
    for (int seed = 0; seed < Caves.GENERATORS.size(); seed++) {
      Cave cave = cave(Caves.GENERATORS.get(seed), style, seed);
      CaveVolume volume = CaveVolume.whole(cave);
      List<Triangle> triangles = triangles(volume, volume.keys());
      assertThat(openEdges(triangles)).isZero();
      double air =
          -triangles.stream().mapToDouble(t -> t.get1().dot(t.get2().cross(t.get3())) / 6).sum();
      assertThat(air / (cave.storeys().get(0).grid().floorCount() * Cell.SIZE * Cell.SIZE))
          .as("mean height")
          .isBetween(3.0, 14.0);
    }
  }

  @ParameterizedTest
  @EnumSource(CaveStyle.class)
  void floorThatRunsOffTheMapIsWalledIn(CaveStyle style) {
    CaveGrid open = CaveGrid.of(5, 10, (x, y) -> true);
    CaveVolume volume =
        CaveVolume.whole(Cave.of(open, Settings.DEFAULTS.with(Cave.STYLE, style), new Rng(1)));
    assertThat(openEdges(triangles(volume, volume.keys()))).isZero();
    assertThat(openEdges(triangles(volume, List.of(new VoxelChunk.Key(0, 0, 0)))))
        .as("one chunk alone")
        .isPositive();
  }

  @Test
  void blocksAreMergedCoverEveryFaceAndAreDarkInCorners() {
    CaveVolume volume = CaveVolume.whole(cave(Caves.DIGGER, CaveStyle.BLOCKS, 2));
    VoxelChunk chunk = volume.chunk(new VoxelChunk.Key(1, 0, 1));
    int faces = 0;
    for (int i = 0; i < VoxelChunk.SIDE * VoxelChunk.SIDE * VoxelChunk.LAYERS; i++) {
      int x = i % VoxelChunk.SIDE;
      int z = i / VoxelChunk.SIDE % VoxelChunk.SIDE;
      int y = i / VoxelChunk.SIDE / VoxelChunk.SIDE;
      for (int[] way :
          new int[][] {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}) {
        faces += chunk.isRock(x, y, z) && !chunk.isRock(x + way[0], y + way[1], z + way[2]) ? 1 : 0;
      }
    }
    TriangleMesh mesh = CaveChunkMesh.of(volume, chunk.key()).rock();
    double area = 0;
    for (int i = 0; i < mesh.indices().length; i += 3) {
      Vector3f first = corner(mesh, i);
      area +=
          corner(mesh, i + 1).subtract(first).cross(corner(mesh, i + 2).subtract(first)).length()
              / 2;
    }
    assertThat(area).isCloseTo(faces * Vertical.VOXEL * Vertical.VOXEL, within(0.01));
    assertThat(mesh.triangleCount()).isLessThan(2 * faces);
    assertThat(IntStream.range(0, mesh.vertexCount()).mapToObj(i -> mesh.colors()[4 * i]))
        .contains(0f, 1f);
  }

  @ParameterizedTest
  @EnumSource(CaveStyle.class)
  void deepCavesAreClosedFromChunkToChunkUpwardsToo(CaveStyle style) {
    for (List<String> settings : DeepCaves.SMALL) {
      CaveVolume volume = CaveVolume.whole(DeepCaves.of(settings, style, 1));
      assertThat(volume.keys().stream().map(VoxelChunk.Key::y).distinct()).hasSizeGreaterThan(2);
      assertThat(openEdges(triangles(volume, volume.keys()))).isZero();
    }
  }

  /** The sums were taken when a cave was one storey and nothing else. */
  @ParameterizedTest
  @CsvSource({"smooth, 6693cc3df4097ea0", "blocks, 9d606801f133101b"})
  void aFlatCaveHasTheVerySurfacesThatItHad(String style, String sum) {
    CaveVolume volume =
        CaveVolume.whole(
            DeepCaves.of(
                new Level("flat", 3)
                    .with(List.of("cave.width=20", "cave.height=16", "cave.style=" + style))));
    Checksum checksum = new Checksum();
    for (VoxelChunk.Key key : volume.keys()) {
      CaveChunkMesh chunk = CaveChunkMesh.of(volume, key);
      for (TriangleMesh mesh : List.of(chunk.rock(), chunk.clusters())) {
        for (float coordinate : mesh.positions()) {
          checksum.addExact(coordinate);
        }
      }
    }
    assertThat(checksum.hex()).isEqualTo(sum);
  }
}
