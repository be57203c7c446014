package dev.understory.app.travel;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import dev.understory.app.Game;
import dev.understory.app.compare.CompareScreen;
import dev.understory.app.hud.HudScreen;
import dev.understory.app.settings.GameFolders;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.ui.LoadingScreen;
import dev.understory.app.ui.MessageScreen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.ToastScreen;
import dev.understory.app.window.Cameras;
import dev.understory.app.window.SimpleAppState;
import dev.understory.app.window.Window;
import dev.understory.app.workshop.WorkshopPlace;
import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.core.JobSlot;
import dev.understory.level.Level;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Multisampling;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Builds places in the background and moves the player between them. */
public final class TravelState extends SimpleAppState {
  /**
   * The way to a place of a level.
   *
   * @param arrived runs once the player is there
   */
  private record Route(
      Level level, String title, Function<LoadContext, Place> builder, Runnable arrived) {}

  private final Game.Options options;
  private final JobSlot journey = new JobSlot();
  private Level level;
  private Optional<Place> place = Optional.empty();
  private float fieldDegrees = Cameras.USUAL_DEGREES;
  private boolean settling;
  private boolean littered;
  private boolean unveiled;
  private Multisampling edges;
  private @Nullable Consumer<TravelState> opening;

  /** Begins with a level that is not built yet, and does {@code opening} in its first frame. */
  public TravelState(Level first, Game.Options options, Consumer<TravelState> opening) {
    this.level = first;
    this.options = options;
    this.opening = opening;
  }

  @Override
  protected void initialize(Application app) {
    edges = new Multisampling(app.getRenderer(), app.getViewPort());
    app.getViewPort().addProcessor(edges);
  }

  /** The level being played, as the user gave it. */
  public Level level() {
    return level;
  }

  /** Where the player is, once the first place is built. */
  public Optional<Place> place() {
    return place;
  }

  /** Whether a place is being built. */
  public boolean travelling() {
    return journey.busy();
  }

  public int threads() {
    return options.threads();
  }

  public GameFolders folders() {
    return options.folders();
  }

  /** Sets the field of view, from top to bottom. */
  public void setField(float degrees) {
    fieldDegrees = degrees;
  }

  /** Reads and builds a level, and goes to its entrance. */
  public void open(Supplier<Level> source) {
    Level next;
    try {
      next = source.get();
    } catch (BadInputException e) {
      refuse(e);
      return;
    }
    new WorldLoader(next, threads()).leadIn(this);
  }

  /** Builds a place of a level behind the loading screen, and goes there. Failing, stays here. */
  public void travel(Level destination, String title, Function<LoadContext, Place> builder) {
    follow(new Route(destination, title, builder, () -> {}));
  }

  /** The same within the level being played. */
  public void travel(String title, Function<LoadContext, Place> builder) {
    travel(level, title, builder);
  }

  /** What brings the player back to this very spot, in the world as it is built already. */
  public Runnable wayBack() {
    if (place.isEmpty()) {
      return comparing()
          ? () -> state(CompareScreen.class).setEnabled(true)
          : () -> open(this::level);
    }
    PlayerState player = state(PlayerState.class);
    PlayerState.Stance stance = player.stance();
    Route route =
        new Route(
            level,
            place.get().title(),
            place.get().again(stance.spot()),
            () -> player.resume(stance));
    return () -> follow(route);
  }

  /** Dresses the present place anew, for a change of quality. */
  public void redraw() {
    if (place.isPresent()) {
      wayBack().run();
    }
  }

  private void follow(Route route) {
    AssetManager assets = getApplication().getAssetManager();
    Quality quality = state(PreferenceState.class).quality();
    settling = false;
    journey.start(
        threads(),
        work -> route.builder().apply(new LoadContext(assets, quality, work)),
        next -> arrive(route, next, quality),
        this::refuse);
    state(LoadingScreen.class)
        .open(route.title(), stranded() ? "quits" : "goes back", this::turnBack);
  }

  private void turnBack() {
    journey.drop();
    state(LoadingScreen.class).setEnabled(false);
    if (stranded()) {
      getApplication().stop();
    }
  }

  /** Whether there is nothing to go back to. */
  private boolean stranded() {
    return place.isEmpty() && !comparing();
  }

  private boolean comparing() {
    return state(CompareScreen.class).isEnabled();
  }

  @Override
  public void update(float tpf) {
    if (opening != null) {
      opening.accept(this);
      opening = null;
    }
    if (unveiled) {
      unveiled = false;
      // The benchmark of the launch waits for this line.
      Logger.getLogger(TravelState.class.getName()).info("Walking in " + level.name());
    }
    if (settling && place.orElseThrow().parts().scenery().presentable()) {
      unveiled = true;
      settling = false;
      sweep();
      state(LoadingScreen.class).setEnabled(false);
    }
    if (journey.busy()) {
      state(LoadingScreen.class).show(journey.stage(), journey.fraction());
      journey.poll();
    }
    if (settling) {
      state(LoadingScreen.class).show("Letting the light in", 1);
    }
  }

  /**
   * Meshes and physics bodies hold native memory until they are collected, and a large heap may put
   * that off for hours. Behind the loading screen nobody feels the pause.
   */
  private void sweep() {
    if (littered) {
      littered = false;
      forgetDrawn(getApplication().getViewPort().getQueue());
      forgetDrawn(getApplication().getGuiViewPort().getQueue());
      System.gc();
    }
  }

  /**
   * jME's sorter keeps what it once sorted, and a button of a closed panel can hold a whole world.
   */
  private static void forgetDrawn(RenderQueue queue) {
    for (Bucket bucket : EnumSet.complementOf(EnumSet.of(Bucket.Inherit))) {
      // This makes a new list, with a new sorter.
      queue.setGeometryComparator(bucket, queue.getGeometryComparator(bucket));
    }
  }

  /** After every update, so that the scenery sees where the camera has ended up. */
  @Override
  public void render(RenderManager renderer) {
    if (place.isEmpty()) {
      return;
    }
    // Behind the loading screen or the comparison, drawing would only take time from the work.
    getApplication().getViewPort().setEnabled(!journey.busy() && !comparing());
    Cameras.fit(getApplication().getCamera(), fieldDegrees);
    float seconds =
        state(ScreenStack.class).paused() ? 0 : getApplication().getTimer().getTimePerFrame();
    place.get().parts().scenery().update(seconds);
  }

  private void refuse(Throwable failure) {
    journey.drop();
    state(LoadingScreen.class).setEnabled(false);
    if (stranded()) {
      ((Window) getApplication()).fail(failure);
    } else {
      state(MessageScreen.class)
          .show("That level cannot be opened", FailureMessage.describe(failure));
    }
  }

  private void arrive(Route route, Place next, Quality quality) {
    leave();
    level = route.level();
    place = Optional.of(next);
    settling = true;
    state(CompareScreen.class).setEnabled(false);
    Place.Parts parts = next.parts();
    edges.suit(quality);
    parts.scenery().attach(getApplication().getRenderManager(), getApplication().getViewPort());
    state(PlayerState.class).arrive(parts.solids(), parts.start());
    getStateManager().attachAll(parts.states());
    state(ScreenStack.class).rebuildAll();
    state(HudScreen.class).setEnabled(!(next instanceof WorkshopPlace));
    journey.notes().forEach(options.notes());
    state(ToastScreen.class).tell(String.join("\n", journey.notes()));
    route.arrived().run();
  }

  private void leave() {
    if (place.isPresent()) {
      for (AppState state : place.get().parts().states()) {
        state.setEnabled(false);
        getStateManager().detach(state);
      }
      place.get().parts().scenery().dispose();
      place = Optional.empty();
      littered = true;
    }
  }

  @Override
  protected void cleanup(Application app) {
    journey.drop();
    leave();
  }
}
