package dev.understory.app;

import dev.understory.core.Param;

/** The keys that work anywhere, and only open or close something. */
final class ShortcutState extends GameState {
  @Override
  public void update(float tpf) {
    Keys keys = state(Keys.class);
    if (keys.take(Key.STATISTICS)) {
      toggle(Preferences.STATISTICS);
    }
    if (keys.take(Key.FULL_SCREEN)) {
      toggle(Preferences.FULL_SCREEN);
    }
    if (!state(Screens.class).paused() && keys.take(Key.HELP)) {
      state(HelpScreen.class).setEnabled(!state(HelpScreen.class).isEnabled());
    }
  }

  private void toggle(Param.Flag flag) {
    state(PreferenceState.class).toggle(flag);
    state(SettingsScreen.class).rebuild();
  }
}
