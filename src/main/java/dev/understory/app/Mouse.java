package dev.understory.app;

import com.jme3.app.Application;
import com.jme3.input.InputManager;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.AnalogListener;
import com.jme3.input.controls.MouseAxisTrigger;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.math.Vector3f;

/** The mouse during this frame, for other states to poll. What a panel takes is left out. */
final class Mouse extends GameState {
  /** jME reports mouse movement in pixels over this. */
  private static final float PIXELS = 1024;

  /** In seconds, and never less than four frames. */
  private static final float MOMENT = 0.4f;

  private static final String DRAG = "drag";
  private static final String[] AXES = {"x+", "x-", "y+", "y-", "wheel+", "wheel-"};

  private final Vector3f moved = new Vector3f();
  private boolean dragging;
  private int windowHeight;
  private boolean resized;
  private float deafFor;

  @Override
  protected void initialize(Application app) {
    InputManager input = app.getInputManager();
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
    if (deafFor > 0) {
      deafFor -= Math.min(tpf, MOMENT / 4);
      moved.zero();
    }
  }

  /** Hears nothing for a moment, while the window jumps under the pointer. */
  void ignoreJump() {
    deafFor = MOMENT;
  }

  /** Pixels that it moved to the right. */
  float right() {
    return moved.x * PIXELS;
  }

  /** Pixels that it moved up. */
  float up() {
    return moved.y * PIXELS;
  }

  /** Notches that the wheel turned away from the user. */
  float wheel() {
    return moved.z / 1.2f;
  }

  /** Whether a button is down that was not pressed on a panel. */
  boolean dragging() {
    return dragging;
  }

  @Override
  public void postRender() {
    moved.zero();
  }

  @Override
  protected void cleanup(Application app) {
    app.getInputManager().clearMappings();
  }
}
