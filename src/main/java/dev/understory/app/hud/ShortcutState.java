package dev.understory.app.hud;

import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.settings.Preferences;
import dev.understory.app.settings.SettingsScreen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.window.SimpleAppState;
import dev.understory.core.Param;

/** The keys that work anywhere, and only open or close something. */
public final class ShortcutState extends SimpleAppState {
  @Override
  public void update(float tpf) {
    Keyboard keys = state(Keyboard.class);
    if (keys.take(InputAction.STATISTICS)) {
      toggle(Preferences.STATISTICS);
    }
    if (keys.take(InputAction.FULL_SCREEN)) {
      toggle(Preferences.FULL_SCREEN);
    }
    if (!state(ScreenStack.class).paused() && keys.take(InputAction.HELP)) {
      state(HelpScreen.class).setEnabled(!state(HelpScreen.class).isEnabled());
    }
  }

  private void toggle(Param.Flag flag) {
    state(PreferenceState.class).toggle(flag);
    state(SettingsScreen.class).rebuild();
  }
}
