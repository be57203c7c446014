package dev.understory.app.ui;

/** Shows how far a piece of work has come that the player must wait for. */
public interface Progress {
  /** Begins to show a piece of work. Escape runs {@code onEscape}, which {@code hint} names. */
  void open(String title, String hint, Runnable onEscape);

  /** Shows the current stage and the share of it that is done, from 0 to 1. */
  void show(String stage, double fraction);

  void close();
}
