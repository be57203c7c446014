package dev.understory.app.window;

import com.jme3.math.Vector3f;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.ui.ScreenStack;
import dev.understory.level.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCursorPosCallback;

/**
 * Opens the game on whatever its environment offers, moves the mouse as GLFW would, and prints the
 * platform, the pixels across and the radians turned. Its argument is a folder for the game's
 * files.
 */
final class TurnProbe extends SimpleAppState {
  static final Level CAVE = new Level("hollow", 1).with(List.of("cave.width=12", "cave.height=12"));

  private final Vector3f before = new Vector3f();
  private int frames;

  public static void main(String[] args) {
    Game game = new Game(CAVE, GameDriver.options(Path.of(args[0])));
    game.enqueue(() -> game.getStateManager().attach(new TurnProbe()));
    game.run();
    System.exit(0);
  }

  @Override
  public void update(float tpf) {
    // The picture is not what is tested here, and a software renderer draws a corner of it fast.
    getApplication().getCamera().setViewPort(0, 0.05f, 0, 0.05f);
    if (getState(PlaceState.class).place().isEmpty() || getState(ScreenStack.class).paused()) {
      return;
    }
    Vector3f ahead = getApplication().getCamera().getDirection();
    if (++frames == 8) {
      before.set(ahead);
      moveRight(100);
    } else if (frames == 11) {
      int pixels = getApplication().getGuiViewPort().getCamera().getWidth();
      String platform = GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_X11 ? "x11" : "wayland";
      System.out.printf(Locale.ROOT, "%s %d %.2f%n", platform, pixels, ahead.angleBetween(before));
      getApplication().stop();
    }
  }

  private void moveRight(int units) {
    long window = getState(WindowState.class).handle();
    double[][] at = new double[2][1];
    GLFW.glfwGetCursorPos(window, at[0], at[1]);
    GLFWCursorPosCallback engine = GLFW.glfwSetCursorPosCallback(window, null);
    GLFW.glfwSetCursorPosCallback(window, engine);
    engine.invoke(window, at[0][0] + units, at[1][0]);
  }
}
