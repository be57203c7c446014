package dev.understory.cli;

import dev.understory.app.Game;
import dev.understory.app.settings.GameFolders;
import dev.understory.lsystem.Grammars;
import dev.understory.scene.Quality;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "workshop",
    description = "Opens the tree workshop, which follows a grammar file as you edit it.")
final class WorkshopCommand implements Callable<Integer> {
  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(paramLabel = "GRAMMAR", arity = "0..1", description = TreeCommand.GRAMMAR_HELP)
  private String grammar = Grammars.SHIPPED.get(0);

  @Option(names = "--quality", paramLabel = "Q", description = PlayCommand.QUALITY_HELP)
  private @Nullable Quality quality;

  @Override
  public Integer call() {
    // A file that is missing is refused here; a fault within it is shown in the window, to be
    // mended.
    Grammars.text(grammar);
    Display.require("'tree'");
    Game.Options options =
        new Game.Options(
            Runtime.getRuntime().availableProcessors(),
            quality,
            GameFolders.ofUser(),
            terminal::say);
    Game.workshop(grammar, options).run();
    return Main.DONE;
  }
}
