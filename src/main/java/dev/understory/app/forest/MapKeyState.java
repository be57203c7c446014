package dev.understory.app.forest;

import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.window.SimpleAppState;

/** Hears the map's key while the map is closed. */
final class MapKeyState extends SimpleAppState {
  private final GameServices game;
  private final Runnable onPress;

  MapKeyState(GameServices game, Runnable onPress) {
    this.game = game;
    this.onPress = onPress;
  }

  @Override
  public void update(float tpf) {
    if (!game.pause().paused() && game.keyboard().consume(InputAction.MAP)) {
      onPress.run();
    }
  }
}
