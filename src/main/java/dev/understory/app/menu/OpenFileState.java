package dev.understory.app.menu;

import com.jme3.app.Application;
import dev.understory.app.travel.TravelState;
import dev.understory.app.ui.MessageScreen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.window.SimpleAppState;
import dev.understory.app.window.WindowState;
import dev.understory.core.FailureMessage;
import dev.understory.core.JobSlot;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;

/** Plays files that are picked, or dropped on the window. A bad one leaves the world as it is. */
public final class OpenFileState extends SimpleAppState {
  private final JobSlot reading = new JobSlot();
  private long window;

  @Override
  protected void initialize(Application app) {
    window = state(WindowState.class).handle();
    GLFW.glfwSetDropCallback(
        window, (source, count, names) -> dropped(count, GLFWDropCallback.getName(names, 0)));
  }

  @Override
  protected void cleanup(Application app) {
    GLFWDropCallback callback = GLFW.glfwSetDropCallback(window, null);
    if (callback != null) {
      callback.free();
    }
  }

  /** Shows the file picker. */
  void pick() {
    state(FileScreen.class).pickFile(file -> open(file.toString()));
  }

  private void dropped(int count, String first) {
    if (count > 1) {
      state(MessageScreen.class)
          .show(
              "One file at a time",
              count + " files were dropped; drop the one that you want to play.");
    } else {
      open(first);
    }
  }

  /** Telling a grid from a heightmap may take decoding a picture, so that too is done aside. */
  private void open(String path) {
    reading.start(
        1,
        work -> Levels.open(path),
        this::play,
        failure ->
            state(MessageScreen.class)
                .show("That file cannot be opened", FailureMessage.describe(failure)));
  }

  private void play(Level level) {
    state(ScreenStack.class).closeMenus();
    state(TravelState.class).open(() -> level);
  }

  @Override
  public void update(float tpf) {
    reading.poll();
  }
}
