package dev.understory.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.cave.Cell;
import dev.understory.cave.volume.Cave;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.io.Input;
import dev.understory.io.Json;
import dev.understory.io.Output;
import dev.understory.io.TextFile;
import dev.understory.io.grid.GridText;
import dev.understory.io.grid.Tmx;
import dev.understory.io.heightmap.PngHeightmap;
import dev.understory.io.heightmap.RawHeightmap;
import dev.understory.io.image.PixelsPng;
import dev.understory.io.model.Glb;
import dev.understory.io.model.Obj;
import dev.understory.io.model.Vox;
import dev.understory.io.stand.TreesCsv;
import dev.understory.io.survey.SurvexWriter;
import dev.understory.level.Level;
import dev.understory.level.LevelFile;
import dev.understory.level.Outdoors;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import dev.understory.level.Underground;
import dev.understory.level.World;
import dev.understory.mesh.CaveShapes;
import dev.understory.mesh.Model;
import dev.understory.mesh.texture.GroundCover;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Resampling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The files that {@code build} writes for a world: those that it always has, and any added. */
public final class BuildFiles {
  private static final int MAP_PIXELS = 1024;

  /** The triangles of whole trees in a format that cannot share or cull them. */
  private static final int TREE_TRIANGLES = 500_000;

  private final World world;
  private final Work work;
  private final ObjectNode report;
  private final Stand trees;
  private final Map<String, Output.Content> files = new LinkedHashMap<>();
  private @Nullable HeightField heights;
  private @Nullable WorldModel model;

  /**
   * The files that every build has.
   *
   * @param heightmapSize points along each side of the heightmaps, or 0 for the terrain's own
   * @param area where the trees are taken from, or null for the forest's square
   */
  public BuildFiles(World world, int heightmapSize, @Nullable MapSquare area, Work work) {
    this.world = world;
    this.work = work;
    report = WorldReport.of(world);
    if (area != null && world.outdoors().isEmpty()) {
      throw new BadInputException("an area is a part of the land, and this level has only a cave");
    }
    trees =
        world
            .outdoors()
            .map(outdoors -> area == null ? outdoors.stand() : treesOf(outdoors, area))
            .orElse(WorldModel.NO_TREES);
    world.outdoors().ifPresent(outdoors -> addLand(outdoors, heightmapSize));
    world
        .underground()
        .ifPresent(
            underground -> {
              String map = world.outdoors().isPresent() ? "cave.png" : "map.png";
              add(map, Output.png(CaveMapImage.of(underground, MAP_PIXELS)));
              add("cave.map", GridText.of(underground.grid()));
            });
  }

  private Stand treesOf(Outdoors outdoors, MapSquare square) {
    Area map = outdoors.landscape().corner();
    Area area = square.on(outdoors.landscape());
    work.report("Sowing the area", 0);
    Stand stand = outdoors.forest().standIn(area, work);
    report
        .putObject("area")
        .put("x", Json.rounded(area.west() - map.west(), 2))
        .put("y", Json.rounded(map.south() - area.south(), 2))
        .put("size_x", Json.rounded(area.width(), 2))
        .put("size_y", Json.rounded(area.depth(), 2))
        .put("trees", stand.trees().size());
    return stand;
  }

  /** A square heightmap of an oblong map still covers all of it, so its cells are oblong. */
  private void addLand(Outdoors outdoors, int size) {
    HeightField own = outdoors.landscape().heights();
    Area map = own.area();
    HeightField field = size == 0 ? own : Resampling.to(own, size, size, map.width() / (size - 1));
    heights = field;
    report
        .putObject("heightmap")
        .put("width", field.width())
        .put("height", field.height())
        .put("min", Json.rounded(field.min(), 4))
        .put("max", Json.rounded(field.max(), 4))
        .put("size_x", Json.rounded(map.width(), 3))
        .put("size_y", Json.rounded(map.depth(), 3));
    add("map.png", Output.png(LandMapImage.of(outdoors, MAP_PIXELS, work)));
    add(
        "heightmap.png",
        PngHeightmap.of(field, size == 0 ? own.cellSize() : map.depth() / (size - 1)));
    add("trees.csv", TreesCsv.of(trees, outdoors.landscape().corner()));
  }

  private void add(String name, Output.Content content) {
    files.put(name, content);
  }

  /** The meshes take some seconds to make, so the scene formats share them. */
  private WorldModel model() {
    if (model == null) {
      model = new WorldModel(world, trees, work);
    }
    return model;
  }

  /** Adds {@code world.glb}. */
  public void addGlb() {
    add("world.glb", Glb.of(model().whole()));
  }

  /** Adds {@code world.obj}, with its materials and textures. */
  public void addObj() {
    Obj.files(model().light(TREE_TRIANGLES), "world").forEach(this::add);
  }

  /**
   * Adds {@code world.j3o}.
   *
   * @param writer the engine's own, which this package cannot name
   */
  public void addJ3o(Function<Model, Output.Content> writer) {
    add("world.j3o", writer.apply(model().light(4 * TREE_TRIANGLES)));
  }

  /** Adds {@code heightmap.r16} and {@code splat.png}. The world must have land. */
  public void addRawTerrain() {
    Outdoors outdoors = world.outdoors().orElseThrow();
    HeightField field = Objects.requireNonNull(heights);
    GroundCover cover = new GroundCover(outdoors.landscape(), trees);
    add("heightmap.r16", RawHeightmap.of(field));
    add("splat.png", PixelsPng.of(cover.splat(field.width(), field.height(), work), true));
  }

  /** Adds {@code cave.tmx} and its tileset. The world must have a cave. */
  public void addTiledMap() {
    Underground underground = world.underground().orElseThrow();
    List<Tmx.Mark> marks = new ArrayList<>();
    try {
      Cave cave = underground.furnish();
      IntFunction<Cell> cell = place -> Cell.at(cave.floor(place).x, cave.floor(place).z);
      marks.add(new Tmx.Mark("start", cell.apply(cave.start())));
      marks.add(new Tmx.Mark("exit", cell.apply(cave.exit())));
      cave.crystals().forEach(place -> marks.add(new Tmx.Mark("crystal", cell.apply(place))));
    } catch (BadInputException e) {
      work.note("cave.tmx has no start, exit or crystals: " + e.getMessage() + ".");
    }
    Tmx.files(underground.grid(), marks, world.level().name()).forEach(this::add);
  }

  /** Adds {@code cave.3d}. The world must have a cave. */
  public void addCentreLine() {
    add(
        "cave.3d",
        SurvexWriter.of(
            world.underground().orElseThrow().furnish().network(), world.level().name()));
  }

  /** Adds {@code cave.vox}. The world must have a cave. */
  public void addVoxels() {
    Underground underground = world.underground().orElseThrow();
    CaveShapes.checkWhole(underground.furnish());
    add("cave.vox", Vox.of(underground.furnish(), underground.grid(), work));
  }

  /**
   * Writes them all into {@code folder}, or none.
   *
   * @return the names of the files
   */
  public List<String> write(Path folder) {
    String levelText = LevelFile.text(savedLevel(folder), folder);
    Map<String, Output.Content> all = new LinkedHashMap<>();
    all.put("level.toml", Output.text(levelText));
    all.put("report.json", Output.text(Json.text(report)));
    files.forEach(
        (name, content) -> {
          double done = all.size() / (files.size() + 2.0);
          all.put(
              name,
              out -> {
                work.report("Writing " + name, done);
                content.writeTo(out);
                work.checkCancelled();
              });
        });
    for (Path source : world.level().inputFiles()) {
      all.keySet().forEach(name -> refuseToOverwrite(source, folder.resolve(name), levelText));
    }
    Output.writeAll(folder, all);
    return List.copyOf(all.keySet());
  }

  /** A host's own ground is in no file but the one that is written beside the level. */
  private Level savedLevel(Path folder) {
    if (!Pipeline.hasGivenGround(world)) {
      return world.level();
    }
    work.note(
        "level.toml takes its ground from heightmap.png, whose heights are rounded, so it gives a"
            + " like forest but not the same one.");
    Path heightmap = folder.resolve("heightmap.png").toAbsolutePath().normalize();
    return world.level().with(Section.TERRAIN, "file", heightmap.toString());
  }

  private static void refuseToOverwrite(Path source, Path target, String levelText) {
    if (!Files.isRegularFile(target)
        || !Files.isRegularFile(source)
        || !Input.real(target).equals(Input.real(source))) {
      return;
    }
    // Building a saved level again in its own folder loses nothing.
    if (!target.endsWith("level.toml")
        || !TextFile.read(target, Limits.TEXT_FILE_BYTES).equals(levelText)) {
      throw new BadInputException(
          target + ": the build reads this file and would write over it; choose another folder");
    }
  }
}
