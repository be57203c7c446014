package dev.understory.app.compare;

import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.travel.TravelState;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.ToastScreen;
import dev.understory.app.window.SimpleAppState;

/** The way from the game to the comparison: its key, and a reminder after walking out of a pane. */
public final class CompareState extends SimpleAppState {
  private boolean settingOut;
  private boolean walked;

  /** Notes that the player is on the way into a pane's level. */
  void setOut() {
    settingOut = true;
  }

  /** What the menu calls the way there. */
  public String invitation() {
    return walked ? "Back to the comparison" : "Compare generators";
  }

  @Override
  public void update(float tpf) {
    if (state(ScreenStack.class).paused() || state(TravelState.class).place().isEmpty()) {
      return;
    }
    if (settingOut) {
      settingOut = false;
      walked = true;
      state(ToastScreen.class)
          .tell(
              state(Keyboard.class).caption(InputAction.COMPARE) + " goes back to the comparison.");
    }
    if (state(Keyboard.class).take(InputAction.COMPARE)) {
      state(CompareScreen.class).setEnabled(true);
    }
  }
}
