package dev.understory.app.travel;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import dev.understory.app.window.SimpleAppState;
import dev.understory.scene.Quality;
import java.util.List;
import java.util.Optional;

/** Holds the place where the player is. It attaches all that belongs to it, and frees the last. */
public final class PlaceState extends SimpleAppState {
  private static final Place.Gameplay NOTHING = new Place.Gameplay(List.of(), List.of());

  private final GameServices game;
  private final SceneryState scenery;
  private Optional<Place> place = Optional.empty();
  private Place.Gameplay gameplay = NOTHING;
  private int arrivals;

  public PlaceState(GameServices game, SceneryState scenery) {
    this.game = game;
    this.scenery = scenery;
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

  /** Whether the next frame will show the place whole. */
  boolean presentable() {
    return scenery.presentable();
  }

  void enter(Place next, Quality quality, Travel travel) {
    leave();
    arrivals++;
    place = Optional.of(next);
    Place.Parts parts = next.parts();
    scenery.show(parts.scenery(), quality);
    game.player().arrive(parts.solids(), parts.start());
    gameplay = next.play(game, travel);
    getStateManager().attachAll(gameplay.states());
  }

  private void leave() {
    for (AppState state : gameplay.states()) {
      state.setEnabled(false);
      getStateManager().detach(state);
    }
    scenery.clear();
    gameplay = NOTHING;
    place = Optional.empty();
  }

  @Override
  protected void cleanup(Application app) {
    leave();
  }
}
