package dev.understory.app.ui;

import com.jme3.input.KeyInput;
import com.jme3.input.event.KeyInputEvent;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.event.KeyListener;
import org.lwjgl.system.Platform;

/** Gives text fields their shortcuts under the Command key of macOS, which Lemur does not know. */
public final class CommandKey implements KeyListener {
  private static final boolean MAC = Platform.get() == Platform.MACOSX;

  /** What to call the key of the shortcuts in a hint. */
  public static final String CAPTION = MAC ? "Cmd" : "Ctrl";

  private boolean down;

  /** Elsewhere that key is the desktop's own, so this does nothing there. */
  public static void install() {
    if (MAC) {
      GuiGlobals.getInstance().addKeyListener(new CommandKey());
    }
  }

  @Override
  public void onKeyEvent(KeyInputEvent event) {
    int key = event.getKeyCode();
    if (key == KeyInput.KEY_LMETA || key == KeyInput.KEY_RMETA) {
      down = event.isPressed() || event.isRepeating();
    } else if (down
        && event.isPressed()
        && GuiGlobals.getInstance().getCurrentFocus() instanceof TextField field) {
      TextFieldShortcuts.run(key, field);
    }
  }
}
