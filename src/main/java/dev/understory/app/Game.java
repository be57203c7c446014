package dev.understory.app;

import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.simsilica.lemur.GuiGlobals;
import dev.understory.app.compare.CompareScreen;
import dev.understory.app.compare.CompareState;
import dev.understory.app.compare.GalleryScreen;
import dev.understory.app.compare.RunManyScreen;
import dev.understory.app.compare.SaveScreen;
import dev.understory.app.hud.HelpScreen;
import dev.understory.app.hud.HudScreen;
import dev.understory.app.hud.ScreenshotState;
import dev.understory.app.hud.ShortcutState;
import dev.understory.app.hud.StatisticsScreen;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.Mouse;
import dev.understory.app.menu.ExportScreen;
import dev.understory.app.menu.FileScreen;
import dev.understory.app.menu.MenuScreen;
import dev.understory.app.menu.OpenFileState;
import dev.understory.app.settings.GameFolders;
import dev.understory.app.settings.OutputFolder;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.settings.PreferencesFile;
import dev.understory.app.settings.SettingsScreen;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.travel.TravelState;
import dev.understory.app.travel.WorldLoader;
import dev.understory.app.ui.DropdownScreen;
import dev.understory.app.ui.LoadingScreen;
import dev.understory.app.ui.MessageScreen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.ToastScreen;
import dev.understory.app.window.Window;
import dev.understory.app.window.WindowState;
import dev.understory.app.workshop.WorkshopPlace;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.scene.Quality;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The game's window. It only attaches the states; {@link TravelState} leads them. */
public final class Game extends Window {
  /**
   * What the command line chose.
   *
   * @param quality null to leave it to the user's settings
   * @param notes hears what the program guessed about a level
   */
  public record Options(
      int threads, @Nullable Quality quality, GameFolders folders, Consumer<String> notes) {}

  private final Options options;
  private final TravelState worlds;
  private final CompareScreen comparison;
  private final PreferenceState preferences;

  /** A game that opens in a level, whose building begins at once. */
  public Game(Level first, Options options) {
    this(first, List.of(), options, new WorldLoader(first, options.threads())::leadIn);
  }

  private Game(Level first, List<Level> compared, Options options, Consumer<TravelState> opening) {
    this.options = options;
    worlds = new TravelState(first, options, opening);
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
        new Keyboard(),
        new Mouse(),
        new WindowState(),
        new ScreenStack(),
        preferences,
        new ShortcutState(),
        new PlayerState(),
        worlds,
        new HudScreen(),
        new HelpScreen(),
        new StatisticsScreen(),
        new CompareState(),
        comparison,
        new DropdownScreen(),
        new GalleryScreen(),
        new RunManyScreen(),
        new SaveScreen(),
        new MenuScreen(),
        new SettingsScreen(),
        new LoadingScreen(),
        new FileScreen(),
        new ExportScreen(),
        new OpenFileState(),
        new MessageScreen(),
        new ScreenshotState(new OutputFolder(options.folders().screenshots())),
        new ToastScreen());
  }

  /** A minimised window may have no pixels, and a camera must have some. */
  @Override
  public void reshape(int width, int height) {
    if (width > 0 && height > 0) {
      super.reshape(width, height);
    }
  }
}
