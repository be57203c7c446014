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
            hear(event.getKeyCode(), event.isPressed());
          }
        }
      };
  private KeyBindings bindings = KeyBindings.DEFAULTS;
  private boolean escaped;
  private @Nullable IntConsumer catcher;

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

  /** Hands the code of each key that goes down to a catcher, and to nobody else; null ends that. */
  public void catchWith(@Nullable IntConsumer newCatcher) {
    catcher = newCatcher;
  }

  private void hear(int code, boolean isDown) {
    down.clear(code);
    if (!isDown) {
      return;
    }
    if (catcher != null) {
      catcher.accept(code);
    } else if (code == KeyInput.KEY_ESCAPE) {
      escaped = true;
    } else {
      PhysicalKey.of(code)
          .filter(cap -> !typed(cap))
          .flatMap(bindings::owner)
          .ifPresent(key -> press(key, code));
    }
  }

  private void press(InputAction key, int code) {
    down.set(code);
    pressed.add(key);
  }

  /** While a field is typed in, only the function keys do anything else. */
  private static boolean typed(PhysicalKey cap) {
    return GuiGlobals.getInstance().getCurrentFocus() instanceof TextField
        && !cap.name().matches("f\\d+");
  }

  /** Whether a key is down, or was tapped since the last frame. */
  public boolean held(InputAction key) {
    List<PhysicalKey> caps = bindings.of(key);
    for (int i = 0; i < caps.size(); i++) {
      if (down.get(caps.get(i).code())) {
        return true;
      }
    }
    return pressed.contains(key);
  }

  /** Whether a key went down since the last frame. Only the first to ask hears of it. */
  public boolean take(InputAction key) {
    return pressed.remove(key);
  }

  /** Whether Escape went down since the last frame. */
  public boolean escaped() {
    return escaped;
  }

  /** What to press for a key, for a hint on screen. */
  public String caption(InputAction key) {
    return bindings.of(key).stream().findFirst().map(this::caption).orElse("(no key)");
  }

  public String caption(PhysicalKey cap) {
    return cap.caption(getApplication().getContext().getKeyInput());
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
