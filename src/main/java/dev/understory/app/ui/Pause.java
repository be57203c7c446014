package dev.understory.app.ui;

/** How far the open screens keep the player from the game. States ask this, and know no screen. */
public interface Pause {
  /** Whether the game stands still, and leaves the keyboard to a screen. */
  boolean paused();

  /** Whether the mouse moves a pointer, and not the player's head. */
  boolean pointerShown();

  /** Whether a screen stands in place of the world, so that the game needs no place to go on. */
  boolean worldReplaced();
}
