package dev.understory.app.travel;

import com.jme3.app.state.AppState;
import dev.understory.jme.UnderstoryState;
import dev.understory.level.World;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Somewhere that the player can be. It is built on a background thread, and visited once. */
public interface Place {
  /**
   * What a place is made of.
   *
   * @param world what an export from here holds
   * @param start where the player arrives
   */
  record Parts(Optional<World> world, UnderstoryState scenery, Spot start) {}

  /**
   * What goes on for as long as the player is in a place.
   *
   * @param states are attached on arrival, and detached on leaving
   * @param actions are offered in the menu
   */
  record Gameplay(List<AppState> states, List<Action> actions) {}

  /** Builds a place, on a background thread. */
  interface Builder {
    Place build(LoadContext context);
  }

  /** Something that the compass points to. */
  record Landmark(String name, float x, float z) {}

  /** A button in the menu. */
  record Action(String name, Runnable run) {}

  /** Its name in the HUD. */
  String title();

  /** The line under that name. */
  String summary();

  /** A number that changes whenever {@link #summary} does. */
  default int version() {
    return 0;
  }

  Parts parts();

  /**
   * Makes its states and screens. It is called once, on the render thread, as the player arrives.
   */
  Gameplay play(GameServices game, Travel travel);

  /**
   * Builds it again from the same world, with the player at a spot. The builder does not hold on to
   * this place.
   */
  Builder again(Spot spot);

  default List<Landmark> landmarks() {
    return List.of();
  }

  /** How many trees are shown; empty where there is no forest. */
  default OptionalInt trees() {
    return OptionalInt.empty();
  }

  /**
   * Whether the player walks here under the HUD. Otherwise the place's own panels line the window.
   */
  default boolean walkable() {
    return true;
  }
}
