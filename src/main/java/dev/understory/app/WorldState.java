package dev.understory.app;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import dev.understory.core.BadInputException;
import dev.understory.core.Failures;
import dev.understory.core.Job;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.scene.Quality;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds places in the background and moves the player between them. */
final class WorldState extends GameState {
  /** A finished place, and the level that it belongs to. */
  private record Arrival(Level level, Place place) {}

  private final Game.Options options;
  private final Quality quality;
  private Level level;
  private @Nullable Job<Arrival> journey;
  private @Nullable Place place;
  private boolean settling;
  private boolean begun;
  private Consumer<WorldState> opening = worlds -> worlds.open(worlds::level);

  WorldState(Level first, Game.Options options, Quality quality) {
    this.level = first;
    this.options = options;
    this.quality = quality;
  }

  /** The level being played, as the user gave it. */
  Level level() {
    return level;
  }

  /** Where the player is, once the first place is built. */
  Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  int threads() {
    return options.threads();
  }

  /** Has the game begin with this journey, and not in the first level. */
  void beginWith(Consumer<WorldState> journeyStart) {
    opening = journeyStart;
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
    travel(next, next.name(), visit -> visit.entranceOf(Pipeline.build(next, visit.work())));
  }

  /** Builds a place of a level behind the loading screen, and goes there. Failing, stays here. */
  void travel(Level destination, String title, Function<Visit, Place> builder) {
    abandonJourney();
    AssetManager assets = getApplication().getAssetManager();
    journey =
        Job.start(
            threads(),
            work -> new Arrival(destination, builder.apply(new Visit(assets, quality, work))));
    state(LoadingScreen.class).open(title, stranded() ? "quits" : "goes back", this::turnBack);
  }

  private void turnBack() {
    abandonJourney();
    state(LoadingScreen.class).setEnabled(false);
    if (stranded()) {
      getApplication().stop();
    }
  }

  /** Whether there is nothing to go back to. */
  private boolean stranded() {
    return place == null && !comparing();
  }

  private boolean comparing() {
    return state(CompareScreen.class).isEnabled();
  }

  private void abandonJourney() {
    settling = false;
    if (journey != null) {
      journey.cancel();
      journey = null;
    }
  }

  @Override
  public void update(float tpf) {
    if (!begun && !comparing()) {
      opening.accept(this);
    }
    begun = true;
    if (settling && place != null && place.scenery().settled()) {
      settling = false;
      state(LoadingScreen.class).setEnabled(false);
    }
    if (journey != null) {
      follow(journey);
    }
  }

  /** After every update, so that the scenery sees where the camera has ended up. */
  @Override
  public void render(RenderManager renderer) {
    if (place == null) {
      return;
    }
    // Behind the loading screen or the comparison, drawing would only take time from the work.
    getApplication().getViewPort().setEnabled(journey == null && !comparing());
    Lens.fit(getApplication().getCamera());
    place
        .scenery()
        .update(state(Screens.class).paused() ? 0 : getApplication().getTimer().getTimePerFrame());
  }

  private void follow(Job<Arrival> job) {
    state(LoadingScreen.class).show(job.stage(), job.fraction());
    if (!job.done()) {
      return;
    }
    journey = null;
    Arrival arrival;
    try {
      arrival = job.result();
    } catch (RuntimeException | OutOfMemoryError e) {
      refuse(e);
      return;
    }
    leave();
    enter(arrival);
    job.notes().forEach(options.notes());
    state(HudScreen.class).tell(String.join("\n", job.notes()));
  }

  private void refuse(Throwable failure) {
    state(LoadingScreen.class).setEnabled(false);
    if (stranded()) {
      ((Window) getApplication()).fail(failure);
    } else {
      state(MessageScreen.class).show("That level cannot be opened", Failures.describe(failure));
    }
  }

  private void enter(Arrival arrival) {
    Place next = arrival.place();
    level = arrival.level();
    place = next;
    settling = true;
    state(CompareScreen.class).setEnabled(false);
    next.scenery().attach(getApplication().getRenderManager(), getApplication().getViewPort());
    state(PlayerState.class).arrive(next.solids(), next.start());
    getStateManager().attachAll(next.states());
    state(HudScreen.class).setEnabled(true);
  }

  private void leave() {
    if (place != null) {
      for (AppState state : place.states()) {
        state.setEnabled(false);
        getStateManager().detach(state);
      }
      place.scenery().dispose();
      place = null;
    }
  }

  @Override
  protected void cleanup(Application app) {
    abandonJourney();
    leave();
  }
}
