package dev.understory.app.menu;

import com.jme3.app.Application;
import dev.understory.app.travel.Travel;
import dev.understory.app.ui.Messages;
import dev.understory.app.window.SimpleAppState;
import dev.understory.app.window.WindowState;
import dev.understory.core.JobSlot;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;

/** Plays files that are picked, or dropped on the window. A bad one leaves the world as it is. */
public final class OpenFileState extends SimpleAppState {
  private final WindowState window;
  private final Travel travel;
  private final Messages messages;
  private final Runnable closeMenus;
  private final JobSlot reading = new JobSlot();

  public OpenFileState(WindowState window, Travel travel, Messages messages, Runnable closeMenus) {
    this.window = window;
    this.travel = travel;
    this.messages = messages;
    this.closeMenus = closeMenus;
  }

  @Override
  protected void initialize(Application app) {

    GLFW.glfwSetDropCallback(
        window.handle(),
        (source, count, names) -> dropped(count, GLFWDropCallback.getName(names, 0)));
  }

  @Override
  protected void cleanup(Application app) {
    GLFWDropCallback callback = GLFW.glfwSetDropCallback(window.handle(), null);
    if (callback != null) {
      callback.free();
    }
  }

  private void dropped(int count, String first) {
    if (count > 1) {
      messages.dialog(
          "One file at a time", count + " files were dropped; drop the one that you want to play.");
    } else {
      open(first);
    }
  }

  /** Telling a grid from a heightmap may take decoding a picture, so that too is done aside. */
  public void open(String path) {
    reading.start(
        1,
        work -> Levels.open(path),
        this::play,
        failure -> messages.failure("That file cannot be opened", failure));
  }

  private void play(Level level) {
    closeMenus.run();
    travel.open(() -> level);
  }

  @Override
  public void update(float tpf) {
    reading.poll();
  }
}
