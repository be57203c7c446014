package dev.understory.app;

/** The way from the game to the comparison: its key, and a reminder after walking out of a pane. */
final class CompareState extends GameState {
  private boolean settingOut;
  private boolean walked;

  /** Notes that the player is on the way into a pane's level. */
  void setOut() {
    settingOut = true;
  }

  /** What the menu calls the way there. */
  String invitation() {
    return walked ? "Back to the comparison" : "Compare generators";
  }

  @Override
  public void update(float tpf) {
    if (state(Screens.class).paused() || state(WorldState.class).place().isEmpty()) {
      return;
    }
    if (settingOut) {
      settingOut = false;
      walked = true;
      state(NoteScreen.class)
          .tell(state(Keys.class).caption(Key.COMPARE) + " goes back to the comparison.");
    }
    if (state(Keys.class).take(Key.COMPARE)) {
      state(CompareScreen.class).setEnabled(true);
    }
  }
}
