package dev.understory.bench;

import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Caves;
import dev.understory.cave.Regions;
import dev.understory.cave.volume.Cave;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.Plot;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.StandStatistics;
import dev.understory.io.Output;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.heightmap.PngHeightmap;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.scene.Export;
import dev.understory.terrain.DiamondSquare;
import dev.understory.terrain.Erosion;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Perlin;
import dev.understory.terrain.Traversability;
import dev.understory.terrain.ValueNoise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What each stage takes at ten times its usual size, over what it takes at that size. One thread.
 */
final class Scaling implements Suite {
  /** Prepares a stage's input at so many times the usual size, and gives the work to measure. */
  private interface Stage {
    Supplier<?> at(int times) throws IOException;
  }

  private static final Work WORK = Work.unwatched(1);
  private static final Path FOLDER = Path.of("target/bench/files");

  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public void measure(boolean quick, Consumer<Ratio> results) throws IOException {
    for (Map.Entry<String, Stage> stage : stages().entrySet()) {

      List<Cost> costs =
          Cost.of(quick ? 3 : 7, List.of(stage.getValue().at(1), stage.getValue().at(10)));
      Cost usual = costs.get(0);
      Cost tenfold = costs.get(1);
      results.accept(
          Ratio.atMost(
              12,
              "tenfold-" + stage.getKey(),
              tenfold.milliseconds() / usual.milliseconds(),
              Words.format("%.1f ms, then %.1f ms", usual.milliseconds(), tenfold.milliseconds())));
      results.accept(
          Ratio.atMost(
              12,
              "tenfold-" + stage.getKey() + "-bytes",
              tenfold.bytes() / usual.bytes(),
              Words.format(
                  "%.1f MB allocated, then %.1f MB", usual.bytes() / 1e6, tenfold.bytes() / 1e6)));
    }
  }

  private static Map<String, Stage> stages() {
    Map<String, Stage> stages = new LinkedHashMap<>();
    stages.put("perlin", times -> () -> Inputs.terrain(new Perlin(), side(1025, times), WORK));
    stages.put(
        "value-noise", times -> () -> Inputs.terrain(new ValueNoise(), side(1025, times), WORK));
    stages.put(
        "diamond-square",
        times -> () -> Inputs.terrain(new DiamondSquare(), side(1025, times), WORK));
    stages.put("erosion", Scaling::erosion);
    stages.put("lakes", Scaling::lakes);
    stages.put("flood-fill", Scaling::floodFill);
    for (String placer : List.of("seed-agents", "scatter", "dart-throwing", "dither", "random")) {
      stages.put(placer, times -> placer(placer, times));
    }
    stages.put("stand-statistics", Scaling::statistics);
    stages.put("derivation", Scaling::derivation);
    stages.put("tree-meshing", Scaling::treeMeshing);
    for (CaveGenerator generator : Caves.GENERATORS) {
      stages.put(
          generator.name(),
          times ->
              () ->
                  generator
                      .start(Inputs.caveSize(side(256, times)), new Rng(1), WORK)
                      .finish("", WORK));
    }
    stages.put("cave-regions", Scaling::regions);
    stages.put(
        "tunnelling",
        times ->
            () -> Caves.dig(Caves.CELLULAR, Inputs.caveSize(side(256, times)), new Rng(1), WORK));
    stages.put("voxel-meshing", Scaling::voxelMeshing);
    stages.put("import", Scaling::importing);
    stages.put("export", Scaling::exporting);
    return stages;
  }

  /** The side of a square with so many times the area. */
  private static int side(int usual, int times) {
    return (int) Math.round(usual * Math.sqrt(times));
  }

  private static Supplier<?> erosion(int times) {
    HeightField hills = Inputs.hills(side(1025, times));
    Settings weather = Settings.DEFAULTS.with(Erosion.RAIN, 0.15).with(Erosion.WEATHERING, 10);
    return () -> Erosion.apply(hills, weather, new Rng(1), WORK);
  }

  /** Lakes and streams, and then the paths and the start. */
  private static Supplier<?> lakes(int times) {
    HeightField hills = Inputs.hills(side(1025, times));
    Settings wet = Settings.DEFAULTS.with(Landscape.HOLLOW_DEPTH, 5.0).with(Landscape.STREAMS, 3.0);
    return () -> Landscape.of(hills, wet, new Rng(1), WORK);
  }

  private static Supplier<?> floodFill(int times) {
    HeightField hills = Inputs.hills(side(1025, times));
    return () -> Traversability.percent(hills, 0.8, new Rng(1));
  }

  /** Seed agents start from trees all over the map, so that the same time fills any area. */
  private static Supplier<?> placer(String name, int times) {
    Level chosen = Inputs.forest(side(1600, times)).with(List.of("forest.placer=" + name));
    Level level =
        name.equals("seed-agents")
            ? chosen.with(
                List.of(
                    "forest.founders=20", "forest.duration=60", "forest.max_seeds=" + 6500 * times))
            : chosen;
    Site site = Plot.site(level);
    return () -> Pipeline.startForest(level, site, WORK).finish("", WORK);
  }

  private static Supplier<?> statistics(int times) {
    Stand stand = Inputs.stand(side(1600, times));
    return () -> StandStatistics.of(stand, stand.area()).lFunction(2, 5, 10, 20);
  }

  /** A tree with 2,047 branches on each of its stems, and three stems for the usual size. */
  private static Grammar bush(int times) {
    return Grammar.parse(
        "bush",
        "axiom: "
            + "[&(20)A(1)]/(37)".repeat(3 * times)
            + "\niterations: 11\nA(l) -> F(l)[+A(l*0.8)]/(90)[-A(l*0.7)]L(0.2)\n");
  }

  private static Supplier<?> derivation(int times) {
    Grammar grammar = bush(times);
    return () -> grammar.grow(1, 1);
  }

  private static Supplier<?> treeMeshing(int times) {
    Skeleton skeleton = bush(times).grow(1, 1);
    return () -> TreeMesh.of(skeleton, TreeDetail.FULL);
  }

  private static Supplier<?> regions(int times) {
    CaveGrid grid = Inputs.caverns(side(256, times));
    return () -> new Regions(grid).largest();
  }

  private static Supplier<?> voxelMeshing(int times) {
    Cave cave = Inputs.cave(side(48, times));
    return () -> Cores.meshes(cave, WORK);
  }

  private static Supplier<?> importing(int times) throws IOException {
    Path file = Files.createDirectories(FOLDER).resolve(times + ".png");
    HeightField hills = Inputs.hills(side(1025, times));
    Output.write(file, PngHeightmap.of(hills, hills.cellSize()));
    return () -> HeightmapFile.read(file, HeightmapFile.Hints.NONE, note -> {});
  }

  private static Supplier<?> exporting(int times) {
    World world = World.of(Inputs.forest(side(1600, times)));
    Export export = Export.of(Export.Format.GLB, Export.Format.R16);
    return () -> export.write(world, FOLDER.resolve("export"), WORK);
  }
}
