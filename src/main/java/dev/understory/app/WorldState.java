package dev.understory.app;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.level.Level;
import dev.understory.scene.Multisampling;
import dev.understory.scene.Quality;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Builds places in the background and moves the player between them. */
final class WorldState extends GameState {
  /**
   * The way to a place of a level.
   *
   * @param arrived runs once the player is there
   */
  private record Route(
      Level level, String title, Function<Visit, Place> builder, Runnable arrived) {}

  private final Game.Options options;
  private final Errand journey = new Errand();
  private Level level;
  private Optional<Place> place = Optional.empty();
  private float fieldDegrees = Lens.USUAL_DEGREES;
  private boolean settling;
  private boolean littered;
  private boolean unveiled;
  private Multisampling edges;
  private @Nullable Consumer<WorldState> opening;

  /** Begins with a level that is not built yet, and does {@code opening} in its first frame. */
  WorldState(Level first, Game.Options options, Consumer<WorldState> opening) {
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
  Level level() {
    return level;
  }

  /** Where the player is, once the first place is built. */
  Optional<Place> place() {
    return place;
  }

  /** Whether a place is being built. */
  boolean travelling() {
    return journey.busy();
  }

  int threads() {
    return options.threads();
  }

  Folders folders() {
    return options.folders();
  }

  /** Sets the field of view, from top to bottom. */
  void setField(float degrees) {
    fieldDegrees = degrees;
  }

  /** Reads and builds a level, and goes to its entrance. */
  void open(Supplier<Level> source) {
    Level next;
    try {
      next = source.get();
    } catch (BadInputException e) {
      refuse(e);
      return;
    }
    new Groundwork(next, threads()).leadIn(this);
  }

  /** Builds a place of a level behind the loading screen, and goes there. Failing, stays here. */
  void travel(Level destination, String title, Function<Visit, Place> builder) {
    follow(new Route(destination, title, builder, () -> {}));
  }

  /** The same within the level being played. */
  void travel(String title, Function<Visit, Place> builder) {
    travel(level, title, builder);
  }

  /** What brings the player back to this very spot, in the world as it is built already. */
  Runnable wayBack() {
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
  void redraw() {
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
        work -> route.builder().apply(new Visit(assets, quality, work)),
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
      Logger.getLogger(WorldState.class.getName()).info("Walking in " + level.name());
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
    Lens.fit(getApplication().getCamera(), fieldDegrees);
    float seconds =
        state(Screens.class).paused() ? 0 : getApplication().getTimer().getTimePerFrame();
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
    state(Screens.class).rebuildAll();
    state(HudScreen.class).setEnabled(!(next instanceof WorkshopPlace));
    journey.notes().forEach(options.notes());
    state(NoteScreen.class).tell(String.join("\n", journey.notes()));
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
