package dev.understory.app.ui;

import dev.understory.core.FailureMessage;

/** The ways to tell the player something. */
public interface Messages {
  /** Shows a passing note on the game, which waits while a menu is open. An empty one clears it. */
  void toast(String text);

  /** Shows a passing note over whatever is open. */
  void toastOverMenus(String text);

  /** Shows a dialog, which pauses the game until it is closed. */
  void dialog(String title, String text);

  /** Shows a dialog that says why something failed. */
  default void failure(String title, Throwable cause) {
    dialog(title, FailureMessage.describe(cause));
  }
}
