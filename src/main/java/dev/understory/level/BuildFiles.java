package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.GridText;
import dev.understory.io.Input;
import dev.understory.io.Json;
import dev.understory.io.Output;
import dev.understory.io.PngHeightmap;
import dev.understory.io.TextFile;
import dev.understory.io.TreesCsv;
import dev.understory.terrain.HeightField;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files that {@code build} writes for a world. */
public final class BuildFiles {
  private static final int MAP_PIXELS = 1024;

  private BuildFiles() {}

  /**
   * Writes them all into {@code folder}, or none.
   *
   * @param sources files besides the level's inputs that must not be written over
   * @return the names of the files
   */
  public static List<String> write(World world, Path folder, List<Path> sources) {
    String levelText = LevelFile.text(world.level(), folder);
    Map<String, Output.Content> files = new LinkedHashMap<>();
    files.put("level.toml", Output.text(levelText));
    files.put("report.json", Output.text(Json.text(Report.of(world))));
    world
        .outdoors()
        .ifPresent(
            outdoors -> {
              HeightField heights = outdoors.landscape().heights();
              files.put("map.png", Output.png(LandMap.of(outdoors, MAP_PIXELS)));
              files.put("heightmap.png", PngHeightmap.of(heights));
              files.put("trees.csv", TreesCsv.of(outdoors.stand(), heights.area()));
            });
    world
        .underground()
        .ifPresent(
            underground -> {
              String map = world.outdoors().isPresent() ? "cave.png" : "map.png";
              files.put(map, Output.png(CaveMap.of(underground, MAP_PIXELS)));
              files.put("cave.map", GridText.of(underground.grid()));
            });
    for (Path source :
        Stream.concat(sources.stream(), world.level().inputFiles().stream()).toList()) {
      files.keySet().forEach(name -> protect(source, folder.resolve(name), levelText));
    }
    Output.writeAll(folder, files);
    return List.copyOf(files.keySet());
  }

  private static void protect(Path source, Path target, String levelText) {
    if (!Files.isRegularFile(target) || !Input.real(target).equals(Input.real(source))) {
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
