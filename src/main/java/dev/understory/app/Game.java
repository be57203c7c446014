package dev.understory.app;

import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.simsilica.lemur.GuiGlobals;
import dev.understory.app.compare.CompareScreen;
import dev.understory.app.compare.model.CompareSession;
import dev.understory.app.hud.HelpScreen;
import dev.understory.app.hud.HudScreen;
import dev.understory.app.hud.ScreenshotState;
import dev.understory.app.hud.StatisticsScreen;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.Mouse;
import dev.understory.app.menu.ExportScreen;
import dev.understory.app.menu.FileScreen;
import dev.understory.app.menu.MenuScreen;
import dev.understory.app.menu.OpenFileState;
import dev.understory.app.settings.GameFolders;
import dev.understory.app.settings.OutputFolder;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.settings.Preferences;
import dev.understory.app.settings.PreferencesFile;
import dev.understory.app.settings.SettingsScreen;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.travel.TravelState;
import dev.understory.app.travel.WorldLoader;
import dev.understory.app.ui.CommandKey;
import dev.understory.app.ui.LoadingScreen;
import dev.understory.app.ui.MessageScreen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.ShortcutState;
import dev.understory.app.ui.ToastScreen;
import dev.understory.app.window.BackgroundPause;
import dev.understory.app.window.Window;
import dev.understory.app.window.WindowState;
import dev.understory.app.workshop.Workshop;
import dev.understory.app.workshop.WorkshopPlace;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.SavedLevels;
import dev.understory.lsystem.Grammars;
import dev.understory.scene.Quality;
import dev.understory.study.VoteFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The game. It makes the states and screens that last as long as it does, and connects them. */
public final class Game extends Window {
  /**
   * What the command line chose.
   *
   * @param quality null to leave it to the user's settings
   * @param notes hears what the program guessed about a level
   */
  public record Options(
      int threads, @Nullable Quality quality, GameFolders folders, Consumer<String> notes) {}

  private final GameFolders folders;
  private final WindowState window = new WindowState(this::travelling);
  private final Keyboard keyboard = new Keyboard();
  private final BackgroundPause pause = new BackgroundPause();
  private final Mouse mouse = new Mouse(window);
  private final ScreenStack screens = new ScreenStack(keyboard, mouse);
  private final ToastScreen toasts = new ToastScreen(screens);
  private final MessageScreen messages = new MessageScreen(screens, toasts);
  private final LoadingScreen loading = new LoadingScreen(screens);
  private final FileScreen files = new FileScreen(screens, messages);
  private final HelpScreen help = new HelpScreen(screens);
  private final PlayerState player = new PlayerState(keyboard, mouse, screens);

  private final GameServices services;
  private final PreferenceState preferences;
  private final PlaceState places;
  private final TravelState travel;
  private final StatisticsScreen statistics;
  private final SettingsScreen settingsScreen;
  private final ExportScreen export;
  private final HudScreen hud;
  private final ScreenshotState screenshots;
  private final CompareScreen comparison;

  /** What is done in the first frame. */
  private @Nullable Consumer<Game> opening;

  /** A game that opens in a level, whose building begins at once. */
  public Game(Level first, Options options) {
    this(first, List.of(), options, entering(new WorldLoader(first, options.threads())));
  }

  private static Consumer<Game> entering(WorldLoader loader) {
    return game -> game.travel.open(loader);
  }

  private Game(Level first, List<Level> compared, Options options, Consumer<Game> opening) {
    this.opening = opening;
    folders = options.folders();
    services = new GameServices(screens, keyboard, mouse, messages, player, options.threads());
    PreferencesFile file = new PreferencesFile(folders.settings().resolve("settings.toml"));
    preferences = new PreferenceState(file, options.quality(), messages, this::apply);
    places = new PlaceState(services, () -> travelling() || screens.worldReplaced());
    TravelState.Entrance entrance = (world, context) -> new WorldPlaces(world).entrance(context);
    travel = new TravelState(first, services, places, loading, entrance, options.notes());
    statistics = new StatisticsScreen(screens, places, preferences::quality);
    settingsScreen = new SettingsScreen(screens, preferences);
    export = new ExportScreen(services, folders.exports(), files, loading);
    CompareSession session = new CompareSession(compared, options.threads());
    SavedLevels saved = new SavedLevels(folders.levels());
    hud = new HudScreen(screens, places, player);
    screenshots =
        new ScreenshotState(
            new OutputFolder(folders.screenshots()), keyboard, messages, hud::setHidden);
    CompareScreen.Links links =
        new CompareScreen.Links(
            saved,
            new VoteFile(folders.votes()),
            export::open,
            screenshots::take,
            preferences::quality);
    comparison = new CompareScreen(services, travel, places, session, links);
  }

  /** A game that opens in the comparison: of two to four levels or, given none, of generators. */
  public static Game comparing(List<Level> levels, Options options) {
    return new Game(
        levels.isEmpty() ? Levels.open(Levels.DEFAULT) : levels.get(0),
        levels,
        options,
        game -> game.comparison.open());
  }

  /** A game that opens in the tree workshop, on a shipped grammar or a file. */
  public static Game workshop(String grammar, Options options) {
    return new Game(
        Levels.open(Levels.DEFAULT), List.of(), options, game -> game.openWorkshop(grammar));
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

    GuiGlobals.initialize(this);
    CommandKey.install();
    OpenFileState opener = new OpenFileState(window, travel, messages, screens::closeMenus);
    MenuScreen.Links links =
        new MenuScreen.Links(
            this::modes, () -> files.pickFile(file -> opener.open(file.toString())), export::open);
    MenuScreen menu =
        new MenuScreen(services, travel, places, new SavedLevels(folders.levels()), links);
    screens.setMenu(menu);
    // They are updated in this order: input, then the game, then the screens that show it.
    stateManager.attachAll(keyboard, mouse, window, screens, preferences, shortcuts());
    stateManager.attachAll(player, travel, places, opener, screenshots);
    stateManager.attachAll(hud, help, statistics, comparison, menu, settingsScreen, files, export);
    stateManager.attachAll(loading, messages, toasts);
  }

  @Override
  public void update() {
    if (!window.isInitialized() || pause.await(window.handle(), travelling())) {
      super.update();
    } else {
      // The time for which the window is minimised does not count towards the next frame.
      timer.update();
    }
  }

  @Override
  public void simpleUpdate(float tpf) {
    if (opening != null) {
      opening.accept(this);
      opening = null;
    }
  }

  private ShortcutState shortcuts() {
    ShortcutState keys = new ShortcutState(keyboard, screens);
    keys.anywhere(InputAction.STATISTICS, () -> preferences.toggle(Preferences.STATISTICS));
    keys.anywhere(InputAction.FULL_SCREEN, () -> preferences.toggle(Preferences.FULL_SCREEN));
    keys.whilePlaying(InputAction.HELP, () -> help.setEnabled(!help.isEnabled()));
    keys.whilePlaying(InputAction.COMPARE, comparison::open);
    return keys;
  }

  /** Passes each setting on to what it governs. */
  private void apply(Preferences now) {
    keyboard.bind(now.keys());
    player.setMouse(now.get(Preferences.MOUSE_SPEED).floatValue(), now.get(Preferences.INVERT_Y));
    places.setFieldOfView(now.get(Preferences.FIELD_OF_VIEW).floatValue());
    mouse.setRaw(now.get(Preferences.RAW_MOUSE));
    window.setFullScreen(now.get(Preferences.FULL_SCREEN));
    statistics.setEnabled(now.get(Preferences.STATISTICS));
    travel.setQuality(preferences.quality());
  }

  /** The other parts of the game that the menu leads to. */
  private List<Place.Action> modes() {
    List<Place.Action> modes = new ArrayList<>(List.of(comparison.menuAction()));
    if (places.place().filter(WorkshopPlace.class::isInstance).isEmpty()) {
      modes.add(new Place.Action(Workshop.TITLE, () -> openWorkshop(Grammars.SHIPPED.get(0))));
    }
    modes.add(new Place.Action("Settings", settingsScreen::open));
    return modes;
  }

  /** Leaving it leads back to where the player is now or, from nowhere, into the first level. */
  private void openWorkshop(String grammar) {
    Runnable leave =
        travel
            .wayBack()
            .orElse(comparison.isEnabled() ? comparison::open : () -> travel.open(travel::level));
    travel.goTo(
        Workshop.TITLE, WorkshopPlace.builder(grammar, new OutputFolder(folders.trees()), leave));
  }

  private boolean travelling() {
    return travel.travelling();
  }

  /** A minimised window may have no pixels, and a camera must have some. */
  @Override
  public void reshape(int width, int height) {
    if (width > 0 && height > 0) {
      super.reshape(width, height);
    }
  }
}
