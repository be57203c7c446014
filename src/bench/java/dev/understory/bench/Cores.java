package dev.understory.bench;

import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.mesh.CaveChunkMesh;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeShapes;
import dev.understory.terrain.DiamondSquare;
import dev.understory.terrain.Erosion;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Perlin;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The time on one thread over the time on two. */
final class Cores implements Suite {
  @Override
  public String name() {
    return "cores";
  }

  @Override
  public void measure(boolean quick, Consumer<Ratio> results) {
    int rounds = quick ? 3 : 9;
    results.accept(of("perlin", 3 * rounds, work -> Inputs.terrain(new Perlin(), 4097, work)));
    results.accept(
        of("diamond-square", 3 * rounds, work -> Inputs.terrain(new DiamondSquare(), 4097, work)));

    HeightField hills = Inputs.hills(1025);
    Settings weather = Settings.DEFAULTS.with(Erosion.RAIN, 0.15).with(Erosion.WEATHERING, 10);
    results.accept(of("erosion", rounds, work -> Erosion.apply(hills, weather, new Rng(1), work)));

    Stand stand = Inputs.stand(600);
    results.accept(
        of("tree-meshing", rounds, work -> new TreeShapes(stand, TreeDetail.values()[0], work)));

    Cave cave = Inputs.cave(64);
    results.accept(of("voxel-meshing", rounds, work -> meshes(cave, work)));
  }

  static CaveChunkMesh[] meshes(Cave cave, Work work) {
    CaveVolume volume = CaveVolume.whole(cave);
    List<VoxelChunk.Key> keys = volume.keys();
    CaveChunkMesh[] meshes = new CaveChunkMesh[keys.size()];
    work.forEach(meshes.length, i -> meshes[i] = CaveChunkMesh.of(volume, keys.get(i)));
    return meshes;
  }

  private static Ratio of(String name, int rounds, Function<Work, ?> task) {
    List<Cost> costs =
        Cost.of(
            rounds,
            List.of(() -> task.apply(Work.unwatched(1)), () -> task.apply(Work.unwatched(2))));
    double one = costs.get(0).milliseconds();
    double two = costs.get(1).milliseconds();
    return Ratio.atLeast(
        1.6, "cores-" + name, one / two, Words.format("%.0f ms on one, %.0f ms on two", one, two));
  }
}
