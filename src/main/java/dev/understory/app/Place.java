package dev.understory.app;

import com.jme3.app.state.AppState;
import dev.understory.level.World;
import dev.understory.scene.Scenery;
import dev.understory.scene.Solids;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.Optional;

/** Somewhere that the player can be. It is built on a background thread, and visited once. */
interface Place {
  /** Something that the compass points to. */
  record Landmark(String name, float x, float z) {}

  /** A button that this place adds to the menu. */
  record Action(String name, Runnable run) {}

  /** Its name in the HUD. */
  String title();

  /** The line under that name. */
  String summary();

  Scenery scenery();

  Solids solids();

  /** Where the player arrives. */
  Spot start();

  /** States that are attached for as long as the player is here; the same ones at each call. */
  List<AppState> states();

  /** The world that an export from here holds. */
  default Optional<World> world() {
    return Optional.empty();
  }

  default List<Landmark> landmarks() {
    return List.of();
  }

  default List<Action> actions() {
    return List.of();
  }
}
