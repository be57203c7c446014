package dev.understory.app.input;

import com.jme3.app.Application;
import com.jme3.input.InputManager;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.AnalogListener;
import com.jme3.input.controls.MouseAxisTrigger;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.math.Vector3f;
import dev.understory.app.window.SimpleAppState;
import dev.understory.app.window.WindowState;
import java.util.Objects;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCursorPosCallback;

/** The mouse during this frame, for other states to poll. What a panel takes is left out. */
public final class Mouse extends SimpleAppState {
  /** jME reports mouse movement in pixels over this. */
  private static final float PIXELS = 1024;

  /** In seconds, and never less than four frames. */
  private static final float MOMENT = 0.4f;

  private static final String DRAG = "drag";
  private static final String[] AXES = {"x+", "x-", "y+", "y-", "wheel+", "wheel-"};

  private final WindowState window;
  private final Vector3f moved = new Vector3f();
  private final int[] width = new int[1];
  private final float[] density = new float[1];
  private boolean raw;
  private boolean dragging;
  private int windowHeight;

  private boolean jumping;
  private float deafFor;
  private int windowMoves;

  public Mouse(WindowState window) {
    this.window = window;
  }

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

  @Override
  public void update(float tpf) {
    if (jumping) {
      jumping = false;
      moved.zero();
    }
    int height = getApplication().getGuiViewPort().getCamera().getHeight();
    if (height != windowHeight) {
      windowHeight = height;
      measureFromHere();
    }
    if (windowMoves != window.moves()) {
      // The window jumps under the pointer for a moment.
      windowMoves = window.moves();
      deafFor = MOMENT;
    }
    if (deafFor > 0) {
      deafFor -= Math.min(tpf, MOMENT / 4);
      moved.zero();
    }
  }

  /** Whether a caught mouse goes without the desktop's acceleration, where that can be had. */
  public void setRaw(boolean wanted) {
    if (GLFW.glfwRawMouseMotionSupported()) {
      raw = wanted;
      GLFW.glfwSetInputMode(
          window.handle(), GLFW.GLFW_RAW_MOUSE_MOTION, raw ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
    }
  }

  /** Shows the pointer, or hides and catches it. */
  public void showPointer(boolean shown) {
    getApplication().getInputManager().setCursorVisible(shown);
    measureFromHere();
  }

  /**
   * jME measures a movement from the last place that it heard of, and from the window's bottom
   * edge. Catching the pointer or resizing the window shifts those, which would jerk the view. So
   * it is told of the new place now, and that movement is dropped.
   */
  private void measureFromHere() {
    long handle = window.handle();
    double[][] at = new double[2][1];
    GLFW.glfwGetCursorPos(handle, at[0], at[1]);
    // GLFW gives a callback only in exchange for another.
    GLFWCursorPosCallback engine = GLFW.glfwSetCursorPosCallback(handle, null);
    GLFW.glfwSetCursorPosCallback(handle, engine);
    Objects.requireNonNull(engine).invoke(handle, at[0][0], at[1][0]);
    moved.zero();
    jumping = true;
  }

  /** How far it moved to the right, in pixels of a display of the usual density. */
  public float right() {
    return moved.x == 0 ? 0 : moved.x * PIXELS / magnification();
  }

  /** How far it moved up, in the same pixels. */
  public float up() {
    return moved.y == 0 ? 0 : moved.y * PIXELS / magnification();
  }

  /**
   * The pixels that jME reports for one of a usual display. A pointer crosses more of them on any
   * dense display. Raw motion is the same everywhere, but jME multiplies it where a window is
   * measured in larger units than pixels, as on Wayland.
   */
  private float magnification() {
    if (raw && !getApplication().getInputManager().isCursorVisible()) {
      GLFW.glfwGetWindowSize(window.handle(), width, null);
      return (float) getApplication().getGuiViewPort().getCamera().getWidth()
          / Math.max(1, width[0]);
    }
    GLFW.glfwGetWindowContentScale(window.handle(), density, null);
    return Math.max(1, density[0]);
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
