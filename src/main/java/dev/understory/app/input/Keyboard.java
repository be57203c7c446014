package dev.understory.app.input;

import com.jme3.app.Application;
import com.jme3.input.KeyInput;
import com.jme3.input.event.KeyInputEvent;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.event.DefaultRawInputListener;
import dev.understory.app.window.SimpleAppState;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The keyboard during this frame, for other states to poll. */
public final class Keyboard extends SimpleAppState {
  private static final int CODES = KeyInput.KEY_LAST + 1;

  private final BitSet down = new BitSet(CODES);
  private final Set<InputAction> pressed = EnumSet.noneOf(InputAction.class);
  private final DefaultRawInputListener listener =
      new DefaultRawInputListener() {
        @Override
        public void onKeyEvent(KeyInputEvent event) {
          if (!event.isRepeating() && event.getKeyCode() != KeyInput.KEY_UNKNOWN) {
            onKey(event.getKeyCode(), event.isPressed());
          }
        }
      };
  private KeyBindings bindings = KeyBindings.DEFAULTS;
  private boolean escaped;
  private @Nullable IntConsumer capture;

  @Override
  protected void initialize(Application app) {
    app.getInputManager().addRawInputListener(listener);
    // Lemur would move a focus that nobody can see by the arrows, and press its button by Space.
    GuiGlobals.getInstance().getFocusNavigationState().setEnabled(false);
  }

  public void bind(KeyBindings newBindings) {
    bindings = newBindings;
  }

  public KeyBindings bindings() {
    return bindings;
  }

  /**
   * Hands the code of each key that goes down to a listener, and to nobody else; null ends that.
   */
  public void captureWith(@Nullable IntConsumer newCapture) {
    capture = newCapture;
  }

  private void onKey(int code, boolean isDown) {
    down.clear(code);
    if (!isDown) {
      return;
    }
    if (capture != null) {
      capture.accept(code);
    } else if (code == KeyInput.KEY_ESCAPE) {
      escaped = true;
    } else {
      PhysicalKey.of(code)
          .filter(key -> !typed(key))
          .flatMap(bindings::owner)
          .ifPresent(action -> press(action, code));
    }
  }

  private void press(InputAction action, int code) {
    down.set(code);
    pressed.add(action);
  }

  /** While a field is typed in, only the function keys do anything else. */
  private static boolean typed(PhysicalKey key) {
    return GuiGlobals.getInstance().getCurrentFocus() instanceof TextField
        && !key.name().matches("f\\d+");
  }

  /** Whether an action's key is down, or was tapped since the last frame. */
  public boolean held(InputAction action) {
    List<PhysicalKey> keys = bindings.of(action);
    for (int i = 0; i < keys.size(); i++) {
      if (down.get(keys.get(i).code())) {
        return true;
      }
    }
    return pressed.contains(action);
  }

  /** Whether an action's key went down since the last frame. Only the first to ask hears of it. */
  public boolean consume(InputAction action) {
    return pressed.remove(action);
  }

  /** Whether Escape went down since the last frame. */
  public boolean escaped() {
    return escaped;
  }

  /** What to press for an action, for a hint on screen. */
  public String caption(InputAction action) {
    return bindings.of(action).stream().findFirst().map(this::caption).orElse("(no key)");
  }

  public String caption(PhysicalKey key) {
    return key.caption(getApplication().getContext().getKeyInput());
  }

  @Override
  public void postRender() {
    pressed.clear();
    escaped = false;
  }

  @Override
  protected void cleanup(Application app) {
    app.getInputManager().removeRawInputListener(listener);
  }
}
