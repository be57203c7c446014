package dev.understory.app.ui;

import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.window.SimpleAppState;
import java.util.ArrayList;
import java.util.List;

/** Runs an action when its key is pressed, for keys that only open or close something. */
public final class ShortcutState extends SimpleAppState {
  private record Shortcut(InputAction action, boolean inMenus, Runnable command) {}

  private final Keyboard keyboard;
  private final Pause pause;
  private final List<Shortcut> shortcuts = new ArrayList<>();

  public ShortcutState(Keyboard keyboard, Pause pause) {
    this.keyboard = keyboard;
    this.pause = pause;
  }

  /** Adds a key that works whatever is open. */
  public void anywhere(InputAction action, Runnable command) {
    shortcuts.add(new Shortcut(action, true, command));
  }

  /** Adds a key that works while no menu is open. */
  public void whilePlaying(InputAction action, Runnable command) {
    shortcuts.add(new Shortcut(action, false, command));
  }

  @Override
  public void update(float tpf) {
    for (Shortcut shortcut : shortcuts) {
      if ((shortcut.inMenus() || !pause.paused()) && keyboard.consume(shortcut.action())) {
        shortcut.command().run();
      }
    }
  }
}
