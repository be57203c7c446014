package dev.understory.cli;

import dev.understory.forest.StandStatistics;
import dev.understory.io.Input;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.study.CaveStudy;
import dev.understory.study.ForestGround;
import dev.understory.study.ForestStudy;
import dev.understory.study.StandStudy;
import dev.understory.study.TerrainStudy;
import dev.understory.study.Trials;
import dev.understory.study.ZonePattern;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description =
        "Repeats a published experiment or runs one of your own, and writes runs.csv, summary.json"
            + " and index.html.",
    subcommands = {
      StudyCommand.Caves.class,
      StudyCommand.Terrain.class,
      StudyCommand.Forest.class,
      StudyCommand.RealStand.class,
      SweepCommand.class,
      FindCommand.class
    })
final class StudyCommand {
  private StudyCommand() {}

  @Command(
      name = "caves",
      description =
          "Floor and connection of cellular, dla and digger, and of their fixes; 120 runs.")
  static final class Caves implements Callable<Integer> {
    @Mixin private final Terminal terminal = new Terminal();
    @Mixin private final StudyOptions options = new StudyOptions();

    @Override
    public Integer call() {
      Trials trials = options.trials(CaveStudy.RUNS);
      return options.conduct(terminal, work -> CaveStudy.run(trials, work));
    }
  }

  @Command(
      name = "terrain",
      description =
          "Time and traversability of value-noise, diamond-square and l-system; 1000 runs.")
  static final class Terrain implements Callable<Integer> {
    @Mixin private final Terminal terminal = new Terminal();
    @Mixin private final StudyOptions options = new StudyOptions();

    @Override
    public Integer call() {
      Trials trials = options.trials(TerrainStudy.RUNS);
      return options.conduct(terminal, work -> TerrainStudy.run(trials, work));
    }
  }

  @Command(
      name = "forest",
      description = "Density zones of the seed agents in five settings; 20 runs.")
  static final class Forest implements Callable<Integer> {
    @Mixin private final Terminal terminal = new Terminal();
    @Mixin private final StudyOptions options = new StudyOptions();

    @Option(
        names = "--reference",
        paramLabel = "FILE",
        description = "Zones to match: 12 lines of 12 letters G, Y or R, north first.")
    private @Nullable String reference;

    @Option(
        names = "--terrain",
        paramLabel = "FILE",
        description = "Sow on 800 m of a heightmap, or of a level's land, and not on flat ground.")
    private @Nullable String terrain;

    @Override
    public Integer call() {
      Trials trials = options.trials(ForestStudy.RUNS);
      Optional<ZonePattern> grid =
          Optional.ofNullable(reference).map(Input::path).map(ZonePattern::read);
      Optional<Level> land = Optional.ofNullable(terrain).map(Levels::open);
      return options.conduct(
          terminal,
          work ->
              ForestStudy.run(
                  trials,
                  land.map(level -> ForestGround.of(level, work)).orElseGet(ForestGround::flat),
                  grid,
                  work));
    }
  }

  @Command(
      name = "stand",
      description =
          "Fits the seed agents to a mapped stand, and also writes a level.toml that grows its"
              + " like; 99 runs.")
  static final class RealStand implements Callable<Integer> {
    @Mixin private final Terminal terminal = new Terminal();
    @Mixin private final StudyOptions options = new StudyOptions();
    @Mixin private final StandOptions stand = new StandOptions();

    @Parameters(paramLabel = "FILE", description = "A CSV file with columns x and y, in metres.")
    private String file = "";

    @Override
    public Integer call() {
      Trials trials = options.trials(StandStudy.RUNS);
      Path path = Input.path(file);
      StandStatistics measured = stand.measure(path, terminal);
      return options.conduct(
          terminal,
          work -> StandStudy.run(String.valueOf(path.getFileName()), measured, trials, work));
    }
  }
}
