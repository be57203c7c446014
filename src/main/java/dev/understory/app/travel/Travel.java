package dev.understory.app.travel;

import dev.understory.level.Level;
import dev.understory.level.World;
import java.util.function.Supplier;

/**
 * The way to another place. It is built in the background while the player waits. If that fails or
 * is cancelled, the player stays where they are.
 */
public interface Travel {
  /** The level being played, as the user gave it. */
  Level level();

  /** Reads and builds a level, and goes to its entrance. */
  void open(Supplier<Level> source);

  /**
   * Goes to the entrance of a level's world that is built already, and then runs {@code arrived}.
   */
  void enter(Level level, World world, String title, Runnable arrived);

  /** Goes to another place of the level being played. */
  void goTo(String title, Place.Builder builder);
}
