package dev.understory.app.travel;

import com.jme3.app.state.AppState;
import dev.understory.level.World;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.render.Scenery;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Somewhere that the player can be. It is built on a background thread, and visited once. */
public interface Place {
  /**
   * What a place is made of.
   *
   * @param world what an export from here holds
   * @param start where the player arrives
   * @param states attached for as long as the player is here
   */
  record Parts(
      Optional<World> world,
      Scenery scenery,
      Colliders solids,
      Spot start,
      List<AppState> states) {}

  /** Something that the compass points to. */
  record Landmark(String name, float x, float z) {}

  /** A button that this place adds to the menu. */
  record Action(String name, Runnable run) {}

  /** Its name in the HUD. */
  String title();

  /** The line under that name. */
  String summary();

  Parts parts();

  /**
   * Builds it again from the same world, with the player at a spot. The builder does not hold on to
   * this place.
   */
  Function<LoadContext, Place> again(Spot spot);

  default List<Landmark> landmarks() {
    return List.of();
  }

  List<Action> actions();
}
