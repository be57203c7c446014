package dev.understory.app;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.app.state.BaseAppState;

/** A state with nothing to do at the turns of its life that it does not override. */
abstract class GameState extends BaseAppState {
  /** Another state, which must be attached. */
  final <T extends AppState> T state(Class<T> type) {
    return getState(type, true);
  }

  @Override
  protected void initialize(Application app) {}

  @Override
  protected void cleanup(Application app) {}

  @Override
  protected void onEnable() {}

  @Override
  protected void onDisable() {}
}
