package dev.understory.app.window;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.app.state.BaseAppState;

/** A state with nothing to do at the turns of its life that it does not override. */
public abstract class SimpleAppState extends BaseAppState {
  /** Another state, which must be attached. */
  public final <T extends AppState> T state(Class<T> type) {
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
