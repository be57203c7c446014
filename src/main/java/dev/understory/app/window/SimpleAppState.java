package dev.understory.app.window;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;

/** An AppState that overrides only those of its life-cycle methods that it needs. */
public abstract class SimpleAppState extends BaseAppState {

  @Override
  protected void initialize(Application app) {}

  @Override
  protected void cleanup(Application app) {}

  @Override
  protected void onEnable() {}

  @Override
  protected void onDisable() {}
}
