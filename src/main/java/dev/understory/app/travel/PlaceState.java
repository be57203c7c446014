package dev.understory.app.travel;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.renderer.RenderManager;
import dev.understory.app.window.SimpleAppState;
import dev.understory.jme.UnderstoryState;
import dev.understory.jme.WalkerState;
import dev.understory.jme.WorldAppState;
import dev.understory.scene.render.Cameras;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Holds the place where the player is. It attaches all that belongs to it, and frees the last. */
public final class PlaceState extends SimpleAppState {
  private static final Place.Gameplay NOTHING = new Place.Gameplay(List.of(), List.of());

  private final GameServices game;
  private final BooleanSupplier hidden;
  private Optional<Place> place = Optional.empty();
  private Place.Gameplay gameplay = NOTHING;
  private List<AppState> attached = List.of();
  private float fieldOfView = Cameras.DEFAULT_FIELD_OF_VIEW;
  private int arrivals;

  /** Nothing is drawn while {@code hidden} holds: that would only take time from other work. */
  public PlaceState(GameServices game, BooleanSupplier hidden) {
    this.game = game;
    this.hidden = hidden;
  }

  /** Where the player is, once the first place is built. */
  public Optional<Place> place() {
    return place;
  }

  /** The states and the menu's actions that the place brought. */
  public Place.Gameplay gameplay() {
    return gameplay;
  }

  /** How many places have been entered, for screens to poll. */
  public int arrivals() {
    return arrivals;
  }

  /** Sets the field of view, in degrees from top to bottom. */
  public void setFieldOfView(float degrees) {
    fieldOfView = degrees;
  }

  /** Whether the place is drawn whole. */
  boolean presentable() {
    return place.isPresent() && place.get().parts().scenery().ready();
  }

  void enter(Place next, Travel travel) {
    leave();
    arrivals++;
    place = Optional.of(next);
    UnderstoryState scenery = next.parts().scenery();
    scenery.setFailureHandler(
        failure -> game.messages().failure("Some of this place cannot be drawn", failure));
    WalkerState walker = new WalkerState(scenery.world());
    walker.setFailureHandler(
        failure -> game.messages().failure("Some of this place cannot be entered", failure));
    walker.moveTo(next.parts().start());
    game.player().drive(walker);
    gameplay = next.play(game, travel);
    // The place's own states come after the walker, so that they can take the camera from it.
    attached = Stream.concat(Stream.of(scenery, walker), gameplay.states().stream()).toList();
    getStateManager().attachAll(attached);
  }

  @Override
  public void update(float tpf) {
    boolean running = !game.pause().paused();
    if (place.isPresent()) {
      place.get().parts().scenery().setAnimated(running);
    }
    for (int i = 0; i < gameplay.states().size(); i++) {
      if (gameplay.states().get(i) instanceof WorldAppState simulation) {
        simulation.setEnabled(running);
      }
    }
  }

  @Override
  public void render(RenderManager renderer) {
    if (place.isPresent()) {
      getApplication().getViewPort().setEnabled(!hidden.getAsBoolean());
      Cameras.fit(getApplication().getCamera(), fieldOfView);
    }
  }

  private void leave() {
    for (AppState state : attached) {
      state.setEnabled(false);
      getStateManager().detach(state);
    }
    attached = List.of();
    gameplay = NOTHING;
    place = Optional.empty();
  }

  @Override
  protected void cleanup(Application app) {
    leave();
  }
}
