package dev.understory.cli;

import dev.understory.app.Game;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.settings.GameFolders;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.level.Level;
import dev.understory.scene.Quality;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Opens levels side by side; with none, the sets of generators.")
final class CompareCommand implements Callable<Integer> {
  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final LevelOptions options = new LevelOptions();

  @Parameters(
      paramLabel = "LEVEL",
      arity = "0..*",
      description = "Two to four of these. " + LevelOptions.LEVEL_HELP)
  private final List<String> names = new ArrayList<>();

  @Option(names = "--quality", paramLabel = "Q", description = "For walking: low, medium or high.")
  private @Nullable Quality quality;

  @Override
  public Integer call() {
    if (names.isEmpty()
        ? options.changesLevel()
        : names.size() < Comparison.FEWEST_PANES || names.size() > Comparison.MOST_PANES) {
      throw new BadInputException(
          Words.format(
              "compare takes %d to %d levels, and was given %d; name a level twice to vary it, or"
                  + " give no level, --seed or --set for the sets of generators",
              Comparison.FEWEST_PANES, Comparison.MOST_PANES, names.size()));
    }
    List<Level> levels = names.stream().map(options::open).toList();
    Game.Options chosen =
        new Game.Options(options.threads(), quality, GameFolders.ofUser(), terminal::say);
    Display.require("'study'");
    Game.comparing(levels, chosen).run();
    return Main.DONE;
  }
}
