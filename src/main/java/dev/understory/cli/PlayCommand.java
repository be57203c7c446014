package dev.understory.cli;

import dev.understory.app.Game;
import dev.understory.app.settings.GameFolders;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "play", description = "Opens the game in a level.")
final class PlayCommand implements Callable<Integer> {
  static final String QUALITY_HELP =
      "low, medium or high for this run, in place of the one in your settings.";

  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final LevelOptions options = new LevelOptions();

  @Parameters(paramLabel = "LEVEL", arity = "0..1", description = LevelOptions.LEVEL_HELP)
  private String level = Levels.DEFAULT;

  @Option(names = "--quality", paramLabel = "Q", description = QUALITY_HELP)
  private @Nullable Quality quality;

  @Override
  public Integer call() {
    return play(options.open(level), options, quality, terminal);
  }

  static int play(Level level, LevelOptions options, @Nullable Quality quality, Terminal terminal) {
    int threads = options.threads();
    if (!Display.available() && (options.changesLevel() || !level.inputFiles().isEmpty())) {
      // Bad input is the more useful thing to hear of, and shows only in building.
      terminal.work(threads, work -> World.of(level, work));
    }
    Display.require("'build' or 'shot'");
    new Game(level, new Game.Options(threads, quality, GameFolders.ofUser(), terminal::say)).run();
    return Main.DONE;
  }
}
