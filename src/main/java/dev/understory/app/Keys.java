package dev.understory.app;

import com.jme3.app.Application;
import com.jme3.input.InputManager;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.AnalogListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.input.controls.MouseAxisTrigger;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.input.controls.Trigger;
import com.jme3.math.Vector3f;
import java.util.EnumSet;
import java.util.Set;

/** The keyboard and mouse during this frame, for other states to poll. */
final class Keys extends GameState {
  /** jME reports mouse movement in pixels over this. */
  private static final float PIXELS = 1024;

  private static final String DRAG = "drag";
  private static final String[] AXES = {"x+", "x-", "y+", "y-", "wheel+", "wheel-"};

  private final Set<Key> held = EnumSet.noneOf(Key.class);
  private final Set<Key> pressed = EnumSet.noneOf(Key.class);
  private final Vector3f moved = new Vector3f();
  private boolean dragging;
  private int windowHeight;
  private boolean resized;

  @Override
  protected void initialize(Application app) {
    InputManager input = app.getInputManager();
    for (Key key : Key.values()) {
      input.addMapping(key.name(), key.codes().mapToObj(KeyTrigger::new).toArray(Trigger[]::new));
      input.addListener((ActionListener) (name, down, tpf) -> onKey(key, down), key.name());
    }
    for (int i = 0; i < AXES.length; i++) {
      int axis = i / 2;
      float sign = i % 2 == 0 ? 1 : -1;
      input.addMapping(AXES[i], new MouseAxisTrigger(axis, sign < 0));
      input.addListener(
          (AnalogListener) (name, value, tpf) -> moved.set(axis, moved.get(axis) + sign * value),
          AXES[i]);
    }
    input.addMapping(
        DRAG,
        new MouseButtonTrigger(MouseInput.BUTTON_LEFT),
        new MouseButtonTrigger(MouseInput.BUTTON_RIGHT));
    input.addListener((ActionListener) (name, down, tpf) -> dragging = down, DRAG);
  }

  /**
   * jME counts the mouse's y from the window's bottom edge, so its first movement after a resize
   * holds the change of height. That would jerk the view, and is dropped.
   */
  @Override
  public void update(float tpf) {
    int height = getApplication().getGuiViewPort().getCamera().getHeight();
    resized |= height != windowHeight;
    windowHeight = height;
    if (resized && moved.y != 0) {
      moved.y = 0;
      resized = false;
    }
  }

  private void onKey(Key key, boolean down) {
    if (down) {
      held.add(key);
      pressed.add(key);
    } else {
      held.remove(key);
    }
  }

  /** Whether a key is down, or was tapped since the last frame. */
  boolean held(Key key) {
    return held.contains(key) || pressed.contains(key);
  }

  /** Whether a key went down since the last frame. Only the first to ask hears of it. */
  boolean take(Key key) {
    return pressed.remove(key);
  }

  /** Pixels that the mouse moved to the right. */
  float mouseX() {
    return moved.x * PIXELS;
  }

  /** Pixels that the mouse moved up. */
  float mouseY() {
    return moved.y * PIXELS;
  }

  /** Notches that the wheel turned away from the user. */
  float wheel() {
    return moved.z / 1.2f;
  }

  /** Whether a mouse button is down that was not pressed on a panel. */
  boolean dragging() {
    return dragging;
  }

  @Override
  public void postRender() {
    pressed.clear();
    moved.zero();
  }

  @Override
  protected void cleanup(Application app) {
    app.getInputManager().clearMappings();
  }
}
