package dev.understory.app.ui;

import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.window.SimpleAppState;
import java.util.ArrayList;
import java.util.List;

/** Runs an action when its key is pressed, for keys that only open or close something. */
public final class ShortcutState extends SimpleAppState {
  private record Shortcut(InputAction key, boolean inMenus, Runnable action) {}

  private final Keyboard keyboard;
  private final Pause pause;
  private final List<Shortcut> shortcuts = new ArrayList<>();

  public ShortcutState(Keyboard keyboard, Pause pause) {
    this.keyboard = keyboard;
    this.pause = pause;
  }

  /** Adds a key that works whatever is open. */
  public void anywhere(InputAction key, Runnable action) {
    shortcuts.add(new Shortcut(key, true, action));
  }

  /** Adds a key that works while no menu is open. */
  public void whilePlaying(InputAction key, Runnable action) {
    shortcuts.add(new Shortcut(key, false, action));
  }

  @Override
  public void update(float tpf) {
    for (Shortcut shortcut : shortcuts) {
      if ((shortcut.inMenus() || !pause.paused()) && keyboard.take(shortcut.key())) {
        shortcut.action().run();
      }
    }
  }
}
