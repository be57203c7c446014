package dev.understory.jme;

import com.jme3.app.Application;
import com.jme3.app.FlyCamAppState;
import com.jme3.input.FlyByCamera;
import com.jme3.input.InputManager;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.AnalogListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.input.controls.MouseAxisTrigger;
import com.jme3.input.controls.Trigger;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys and the mouse of a {@link WalkerState}, for a game that has none of its own. */
final class WalkerControls implements ActionListener, AnalogListener {
  /** Radians for a unit of jME's mouse axes, which is 1024 pixels. */
  private static final float TURN = 2.25f;

  private enum Control {
    AHEAD(KeyInput.KEY_W),
    BACK(KeyInput.KEY_S),
    LEFT(KeyInput.KEY_A),
    RIGHT(KeyInput.KEY_D),
    JUMP(KeyInput.KEY_SPACE),
    SINK(KeyInput.KEY_C),
    SPRINT(KeyInput.KEY_LSHIFT),
    FLY(KeyInput.KEY_F),
    TURN_RIGHT(MouseInput.AXIS_X, false),
    TURN_LEFT(MouseInput.AXIS_X, true),
    LOOK_UP(MouseInput.AXIS_Y, false),
    LOOK_DOWN(MouseInput.AXIS_Y, true);

    private final int code;
    private final boolean axis;
    private final boolean negative;

    Control(int key) {
      code = key;
      axis = false;
      negative = false;
    }

    Control(int axis, boolean negative) {
      code = axis;
      this.axis = true;
      this.negative = negative;
    }

    Trigger trigger() {
      return axis ? new MouseAxisTrigger(code, negative) : new KeyTrigger(code);
    }
  }

  private static final String PREFIX = "UNDERSTORY_";

  private final WalkerState walker;
  private final Set<Control> held = EnumSet.noneOf(Control.class);
  private @Nullable InputManager input;
  private @Nullable FlyByCamera displaced;
  private boolean cursorWasVisible;

  WalkerControls(WalkerState walker) {
    this.walker = walker;
  }

  /** Takes the input from the fly camera, unless it has done so already. */
  void hold(Application app) {
    if (input != null || app.getInputManager() == null) {
      return;
    }
    input = app.getInputManager();
    cursorWasVisible = input.isCursorVisible();
    FlyCamAppState flyCam = app.getStateManager().getState(FlyCamAppState.class);
    if (flyCam != null && flyCam.getCamera() != null && flyCam.getCamera().isEnabled()) {
      displaced = flyCam.getCamera();
      displaced.setEnabled(false);
    }
    input.setCursorVisible(false);
    for (Control control : Control.values()) {
      input.addMapping(PREFIX + control, control.trigger());
      input.addListener(this, PREFIX + control);
    }
  }

  void release() {
    if (input == null) {
      return;
    }
    input.removeListener(this);
    for (Control control : Control.values()) {
      input.deleteMapping(PREFIX + control);
    }
    if (displaced != null) {
      displaced.setEnabled(true);
    }
    input.setCursorVisible(cursorWasVisible);
    input = null;
    displaced = null;
    held.clear();
    walker.move(0, 0, 0, false);
  }

  @Override
  public void onAction(String name, boolean pressed, float tpf) {
    Control control = Control.valueOf(name.substring(PREFIX.length()));
    if (!pressed) {
      held.remove(control);
    } else if (held.add(control) && control == Control.FLY) {
      walker.setFlying(!walker.flying());
    } else if (control == Control.JUMP) {
      walker.jump();
    }
    walker.move(
        axis(Control.AHEAD, Control.BACK),
        axis(Control.RIGHT, Control.LEFT),
        axis(Control.JUMP, Control.SINK),
        held.contains(Control.SPRINT));
  }

  private float axis(Control more, Control less) {
    return (held.contains(more) ? 1 : 0) - (held.contains(less) ? 1 : 0);
  }

  @Override
  public void onAnalog(String name, float value, float tpf) {
    Control control = Control.valueOf(name.substring(PREFIX.length()));
    if (control.axis) {
      float angle = (control.negative ? -TURN : TURN) * value;
      walker.turn(
          control.code == MouseInput.AXIS_X ? angle : 0,
          control.code == MouseInput.AXIS_Y ? angle : 0);
    }
  }
}
