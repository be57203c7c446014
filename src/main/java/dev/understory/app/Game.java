package dev.understory.app;

import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.simsilica.lemur.GuiGlobals;
import dev.understory.core.BadInputException;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.scene.Gpu;
import dev.understory.scene.Quality;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The game's window. It only attaches the states; {@link WorldState} leads them. */
public final class Game extends Window {
  /**
   * What the command line chose.
   *
   * @param quality null to choose by the renderer
   * @param notes hears what the program guessed about a level
   */
  public record Options(int threads, @Nullable Quality quality, Consumer<String> notes) {}

  private final Level first;
  private final Options options;
  private @Nullable Consumer<WorldState> opening;
  private final CompareScreen comparison;

  /** A game that opens in a level. */
  public Game(Level first, Options options) {
    this(first, options, new CompareScreen(List.of(), options.threads()));
  }

  private Game(Level first, Options options, CompareScreen comparison) {
    this.first = first;
    this.options = options;
    this.comparison = comparison;
  }

  /** A game that opens in the comparison: of two to four levels or, given none, of generators. */
  public static Game comparing(List<Level> levels, Options options) {
    CompareScreen comparison = new CompareScreen(levels, options.threads());
    comparison.setEnabled(true);
    return new Game(
        levels.isEmpty() ? Levels.open(Levels.DEFAULT) : levels.get(0), options, comparison);
  }

  /** A game that opens in the tree workshop, which keeps the user's files in {@code folder}. */
  public static Game workshop(String grammar, Path folder, Options options) {
    Game game = new Game(Levels.open(Levels.DEFAULT), options);
    game.opening = worlds -> WorkshopPlace.visit(worlds, grammar, new Shelf(folder));
    return game;
  }

  /**
   * Plays until the player quits.
   *
   * @throws BadInputException if the first level cannot be built
   */
  public void run() {
    AppSettings chosen = settings(1280, 720);
    chosen.setResizable(true);
    chosen.setVSync(true);
    chosen.setUseRetinaFrameBuffer(true);
    chosen.setSamples(options.quality() == Quality.LOW ? 0 : 4);
    runUntilClosed(chosen, JmeContext.Type.Display);
  }

  @Override
  public void simpleInitApp() {
    inputManager.deleteMapping(INPUT_MAPPING_EXIT);
    viewPort.detachScene(rootNode);
    GuiGlobals.initialize(this);
    WorldState worlds = new WorldState(first, options, quality());
    if (opening != null) {
      worlds.beginWith(opening);
    }
    stateManager.attachAll(
        new Keys(),
        new Screens(),
        new PlayerState(),
        worlds,
        new HudScreen(),
        new HelpScreen(),
        new CompareState(),
        comparison,
        new PickerScreen(),
        new GalleryScreen(),
        new RunManyScreen(),
        new SaveScreen(),
        new MenuScreen(),
        new LoadingScreen(),
        new FileScreen(),
        new ExportScreen(),
        new OpenState(),
        new MessageScreen());
  }

  private Quality quality() {

    return Objects.requireNonNullElse(
        options.quality(), Gpu.isSoftware() ? Quality.LOW : Quality.MEDIUM);
  }
}
