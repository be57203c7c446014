package dev.understory.app.window;

import static org.lwjgl.glfw.GLFW.GLFW_FOCUSED;
import static org.lwjgl.glfw.GLFW.GLFW_ICONIFIED;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import com.jme3.math.FastMath;

/**
 * The wait between the frames of a window that is not in front. It follows what a frame costs,
 * since no limit on the frame rate would hold back a software renderer. An unfocused window is
 * still drawn, because the workshop is watched from an editor beside it.
 */
public final class BackgroundPause {
  /** The wait over the time of a frame, which leaves the game a tenth of the time. */
  private static final float WAIT_A_FRAME = 9;

  private static final float LEAST_SECONDS = 0.1f;
  private static final float MOST_SECONDS = 2;

  private double frameBegan;

  /**
   * Waits for the next frame's turn, or until the window is in front again.
   *
   * @param window GLFW's handle
   * @param loading whether a level is arriving, which needs its frames to get on
   * @return whether to make the frame; a minimised window gets none
   */
  public boolean await(long window, boolean loading) {
    double now = glfwGetTime();
    float frame = (float) (now - frameBegan);
    double until = now + FastMath.clamp(WAIT_A_FRAME * frame, LEAST_SECONDS, MOST_SECONDS);
    while (!loading && now < until && inBackground(window) && !glfwWindowShouldClose(window)) {
      glfwWaitEventsTimeout(until - now);
      now = glfwGetTime();
    }
    frameBegan = now;
    return loading || !is(window, GLFW_ICONIFIED);
  }

  private static boolean inBackground(long window) {
    return !is(window, GLFW_FOCUSED) || is(window, GLFW_ICONIFIED);
  }

  private static boolean is(long window, int attribute) {
    return glfwGetWindowAttrib(window, attribute) == GLFW_TRUE;
  }
}
