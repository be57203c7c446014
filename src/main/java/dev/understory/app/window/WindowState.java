package dev.understory.app.window;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorPos;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetPrimaryMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSizeLimits;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.system.MemoryUtil.NULL;

import com.jme3.app.Application;
import com.jme3.system.lwjgl.LwjglWindow;
import dev.understory.scene.render.Gpu;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;

/** The window on the desktop: its size on a dense display, full screen, and its pace. */
public final class WindowState extends SimpleAppState {
  private static final int LEAST_WIDTH = 800;
  private static final int LEAST_HEIGHT = 450;
  private static final float LARGEST_SHARE = 0.9f;

  /** Frames a second. */
  private static final int LOADING_RATE = 20;

  private static final int SOFTWARE_LOADING_RATE = 8;
  private static final int SOFTWARE_RATE = 60;
  private static final int DISPLAY_RATE = -1;

  /** A rectangle of the desktop. */
  private record Frame(int left, int top, int width, int height) {
    boolean holdsMiddleOf(Frame other) {
      int x = other.left + other.width / 2 - left;
      int y = other.top + other.height / 2 - top;
      return x >= 0 && x < width && y >= 0 && y < height;
    }
  }

  /** Where the window goes back to, while it fills a screen. */
  private @Nullable Frame windowed;

  private final BooleanSupplier loading;
  private int moves;
  private int usualRate;
  private int loadingRate;

  /** Frames are drawn less often while {@code loading} holds, which leaves time for the work. */
  public WindowState(BooleanSupplier loading) {
    this.loading = loading;
  }

  /** How often the program has moved the window under the pointer. */
  public int moves() {
    return moves;
  }

  /** GLFW's. */
  public long handle() {
    return ((LwjglWindow) getApplication().getContext()).getWindowHandle();
  }

  @Override
  protected void initialize(Application app) {
    glfwSetWindowSizeLimits(handle(), LEAST_WIDTH, LEAST_HEIGHT, GLFW_DONT_CARE, GLFW_DONT_CARE);
    growForDensity();
    usualRate = Gpu.isSoftware() ? SOFTWARE_RATE : DISPLAY_RATE;
    loadingRate = Gpu.isSoftware() ? SOFTWARE_LOADING_RATE : LOADING_RATE;
  }

  /** Where nothing holds frames to the display's rate, panels alone would take a whole core. */
  @Override
  public void update(float tpf) {
    getApplication()
        .getContext()
        .getSettings()
        .setFrameRate(loading.getAsBoolean() ? loadingRate : usualRate);
  }

  /** Windows and X11 measure windows in pixels, however small those are. */
  private void growForDensity() {
    float[] density = new float[1];
    int[] pixels = new int[1];
    glfwGetWindowContentScale(handle(), density, null);
    glfwGetFramebufferSize(handle(), pixels, null);
    Frame now = frame();
    Frame screen = frameOf(monitor());
    float room =
        LARGEST_SHARE
            * Math.min((float) screen.width / now.width, (float) screen.height / now.height);
    float growth = Math.min(room, density[0] * now.width / pixels[0]);
    if (growth > 1.1f) {
      int width = Math.round(growth * now.width);
      int height = Math.round(growth * now.height);
      move(
          NULL,
          new Frame(
              screen.left + (screen.width - width) / 2,
              screen.top + (screen.height - height) / 2,
              width,
              height));
    }
  }

  /** Fills the screen that the window is on, in that screen's own mode, or goes back. */
  public void setFullScreen(boolean full) {
    if (full && windowed == null) {
      long monitor = monitor();
      windowed = frame();
      move(monitor, frameOf(monitor));
    } else if (!full && windowed != null) {
      move(NULL, windowed);
      windowed = null;
    }
  }

  private void move(long monitor, Frame to) {
    GLFWVidMode mode = monitor == NULL ? null : glfwGetVideoMode(monitor);
    int rate = mode == null ? GLFW_DONT_CARE : mode.refreshRate();
    glfwSetWindowMonitor(handle(), monitor, to.left, to.top, to.width, to.height, rate);
    // Some drivers forget it in the move.
    glfwSwapInterval(1);
    moves++;
  }

  private Frame frame() {
    int[][] numbers = new int[4][1];
    glfwGetWindowPos(handle(), numbers[0], numbers[1]);
    glfwGetWindowSize(handle(), numbers[2], numbers[3]);
    return new Frame(numbers[0][0], numbers[1][0], numbers[2][0], numbers[3][0]);
  }

  private long monitor() {
    PointerBuffer all = glfwGetMonitors();
    while (all != null && all.hasRemaining()) {
      long monitor = all.get();
      if (frameOf(monitor).holdsMiddleOf(frame())) {
        return monitor;
      }
    }
    return glfwGetPrimaryMonitor();
  }

  /** With no monitor to be found, the window's own. */
  private Frame frameOf(long monitor) {
    GLFWVidMode mode = monitor == NULL ? null : glfwGetVideoMode(monitor);
    if (mode == null) {
      return frame();
    }
    int[][] corner = new int[2][1];
    glfwGetMonitorPos(monitor, corner[0], corner[1]);
    return new Frame(corner[0][0], corner[1][0], mode.width(), mode.height());
  }
}
