package dev.understory.cli;

import dev.understory.level.Level;
import dev.understory.level.Levels;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The level of a study, whose seeds and threads are among the {@link StudyOptions}. */
final class StudiedLevel {
  @Parameters(paramLabel = "LEVEL", description = LevelOptions.LEVEL_HELP)
  private String name = "";

  @Option(names = "--set", paramLabel = "SECTION.KEY=VALUE", description = LevelOptions.SET_HELP)
  private final List<String> assignments = new ArrayList<>();

  Level open() {
    return Levels.open(name).with(assignments);
  }
}
