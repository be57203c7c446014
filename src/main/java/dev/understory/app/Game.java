package dev.understory.app;

import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.simsilica.lemur.GuiGlobals;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.scene.Quality;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The game's window. It only attaches the states; {@link WorldState} leads them. */
public final class Game extends Window {
  /**
   * What the command line chose.
   *
   * @param quality null to leave it to the user's settings
   * @param notes hears what the program guessed about a level
   */
  public record Options(
      int threads, @Nullable Quality quality, Folders folders, Consumer<String> notes) {}

  private final Options options;
  private final WorldState worlds;
  private final CompareScreen comparison;
  private final PreferenceState preferences;

  /** A game that opens in a level, whose building begins at once. */
  public Game(Level first, Options options) {
    this(first, List.of(), options, new Groundwork(first, options.threads())::leadIn);
  }

  private Game(Level first, List<Level> compared, Options options, Consumer<WorldState> opening) {
    this.options = options;
    worlds = new WorldState(first, options, opening);
    comparison = new CompareScreen(compared, options.threads());
    preferences =
        new PreferenceState(
            new PreferencesFile(options.folders().settings().resolve("settings.toml")),
            options.quality());
  }

  /** A game that opens in the comparison: of two to four levels or, given none, of generators. */
  public static Game comparing(List<Level> levels, Options options) {
    return new Game(
        levels.isEmpty() ? Levels.open(Levels.DEFAULT) : levels.get(0),
        levels,
        options,
        worlds -> worlds.state(CompareScreen.class).setEnabled(true));
  }

  /** A game that opens in the tree workshop, on a shipped grammar or a file. */
  public static Game workshop(String grammar, Options options) {
    return new Game(
        Levels.open(Levels.DEFAULT),
        List.of(),
        options,
        worlds -> WorkshopPlace.visit(worlds, grammar));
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

    runUntilClosed(chosen, JmeContext.Type.Display);
  }

  @Override
  public void simpleInitApp() {
    inputManager.deleteMapping(INPUT_MAPPING_EXIT);
    viewPort.detachScene(rootNode);
    GuiGlobals.initialize(this);
    stateManager.attachAll(
        new Keys(),
        new Mouse(),
        new WindowState(),
        new Screens(),
        preferences,
        new ShortcutState(),
        new PlayerState(),
        worlds,
        new HudScreen(),
        new HelpScreen(),
        new StatisticsScreen(),
        new CompareState(),
        comparison,
        new PickerScreen(),
        new GalleryScreen(),
        new RunManyScreen(),
        new SaveScreen(),
        new MenuScreen(),
        new SettingsScreen(),
        new LoadingScreen(),
        new FileScreen(),
        new ExportScreen(),
        new OpenState(),
        new MessageScreen(),
        new ScreenshotState(new Shelf(options.folders().screenshots())),
        new NoteScreen());
  }

  /** A minimised window may have no pixels, and a camera must have some. */
  @Override
  public void reshape(int width, int height) {
    if (width > 0 && height > 0) {
      super.reshape(width, height);
    }
  }
}
