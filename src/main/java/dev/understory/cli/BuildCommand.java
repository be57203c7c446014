package dev.understory.cli;

import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.export.MapSquare;
import dev.understory.export.WorldReport;
import dev.understory.io.Input;
import dev.understory.io.Output;
import dev.understory.level.Level;
import dev.understory.level.World;
import dev.understory.scene.Export;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Builds a level without a window, and writes its files.")
final class BuildCommand implements Callable<Integer> {
  private static final Param.Choice<String> FORMAT =
      new Param.Choice<>(
          "--formats",
          Arrays.stream(Export.Format.values()).map(Export.Format::extension).toList(),
          "glb",
          "");
  private static final Param.Whole SIZE =
      Param.whole("--heightmap-size", "points", 2, Limits.HEIGHTMAP_SIDE, 2, "");

  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final LevelOptions options = new LevelOptions();

  @Parameters(paramLabel = "LEVEL", description = LevelOptions.LEVEL_HELP)
  private String level = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write in.")
  private String out = "";

  @Option(
      names = "--formats",
      paramLabel = "F",
      split = ",",
      description = "Further files to write: glb, obj, j3o, r16, tmx, vox, 3d.")
  private final List<String> formats = new ArrayList<>();

  @Option(
      names = "--heightmap-size",
      paramLabel = "N",
      description = "Resample the heightmaps to N x N points; Unity takes 513, 1025, 2049 or 4097.")
  private @Nullable String heightmapSize;

  @Option(
      names = "--area",
      paramLabel = "X,Y,SIZE",
      description =
          "Write the trees of the square with this south-west corner, in metres from the map's.")
  private @Nullable String area;

  @Override
  public Integer call() {
    Export export =
        Export.of(formats.stream().map(BuildCommand::format).toArray(Export.Format[]::new))
            .withHeightmapSize(heightmapSize == null ? 0 : SIZE.parse(heightmapSize));
    if (area != null) {
      export = export.withArea(MapSquare.parse(area));
    }
    build(options.open(level), Input.path(out), export, options, terminal);
    return Main.DONE;
  }

  private static Export.Format format(String name) {
    String extension = FORMAT.parse(name);
    return Arrays.stream(Export.Format.values())
        .filter(format -> format.extension().equals(extension))
        .findFirst()
        .orElseThrow();
  }

  static void build(
      Level level, Path folder, Export export, LevelOptions options, Terminal terminal) {

    Output.checkFolder(folder);
    World world = terminal.work(options.threads(), work -> World.of(level, work));
    List<String> names =
        terminal.work(options.threads(), work -> export.write(world, folder, work));
    terminal.print(
        Words.format(
            "%s, seed %d: %s; checksum %s",
            level.name(), level.seed(), WorldReport.summary(world), world.checksum()));
    names.forEach(name -> terminal.print("wrote " + folder.resolve(name)));
  }
}
