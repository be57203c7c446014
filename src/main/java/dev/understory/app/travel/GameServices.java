package dev.understory.app.travel;

import dev.understory.app.input.Keyboard;
import dev.understory.app.input.Mouse;
import dev.understory.app.ui.Messages;
import dev.understory.app.ui.Pause;
import dev.understory.app.ui.ScreenStack;

/**
 * What lasts as long as the game, for a place to hand to its states and screens.
 *
 * @param threads how many a background job may use
 */
public record GameServices(
    ScreenStack screens,
    Keyboard keyboard,
    Mouse mouse,
    Messages messages,
    PlayerState player,
    int threads) {
  public Pause pause() {
    return screens;
  }
}
