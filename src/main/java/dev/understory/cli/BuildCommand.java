package dev.understory.cli;

import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.Output;
import dev.understory.level.BuildFiles;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Pipeline;
import dev.understory.level.Report;
import dev.understory.level.World;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Builds a level without a window, and writes its files.")
final class BuildCommand implements Callable<Integer> {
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

  @Override
  public Integer call() {
    Level opened = options.open(level);
    List<Path> sources = Levels.SHIPPED.contains(level) ? List.of() : List.of(Input.path(level));
    build(opened, Input.path(out), sources, options, terminal);
    return Main.DONE;
  }

  static void build(
      Level level, Path folder, List<Path> sources, LevelOptions options, Terminal terminal) {
    Output.checkFolder(folder);
    World world = terminal.work(options.threads(), work -> Pipeline.build(level, work));
    List<String> names = BuildFiles.write(world, folder, sources);
    terminal.print(
        Words.format(
            "%s, seed %d: %s; checksum %s",
            level.name(), level.seed(), Report.summary(world), world.checksum()));
    names.forEach(name -> terminal.print("wrote " + folder.resolve(name)));
  }
}
