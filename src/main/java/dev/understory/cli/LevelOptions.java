package dev.understory.cli;

import dev.understory.core.Param;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that takes a level. */
final class LevelOptions {
  static final String LEVEL_HELP =
      "A shipped level (such as pine-forest or cave), a .toml file, a heightmap or a cave grid.";
  static final String SET_HELP = "Change a parameter; may be repeated. 'params' lists them.";

  private static final Param.Whole THREADS = Param.whole("--threads", "", 1, 1024, 1, "");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Use this seed in place of the level's.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to work on (default: all cores). The world is the same.")
  private @Nullable String threads;

  @Option(names = "--set", paramLabel = "SECTION.KEY=VALUE", description = SET_HELP)
  private final List<String> assignments = new ArrayList<>();

  /** Opens a level and applies the options to it. */
  Level open(String nameOrPath) {
    Level level = Levels.open(nameOrPath).with(assignments);
    return seed == null ? level : level.withSeed(seed);
  }

  int threads() {
    return threads(threads);
  }

  /** The number that was given for --threads; all cores if none was. */
  static int threads(@Nullable String threads) {
    return threads == null ? Runtime.getRuntime().availableProcessors() : THREADS.parse(threads);
  }

  /** Whether any of them was given. */
  boolean given() {
    return threads != null || changesLevel();
  }

  /** Whether one was given that makes another world. */
  boolean changesLevel() {
    return seed != null || !assignments.isEmpty();
  }
}
