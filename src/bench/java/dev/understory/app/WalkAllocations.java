package dev.understory.app;

import com.jme3.math.Vector3f;
import com.jme3.system.NanoTimer;
import com.sun.management.ThreadMXBean;
import dev.understory.app.settings.GameFolders;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.window.SimpleAppState;
import dev.understory.app.window.WindowState;
import dev.understory.level.Levels;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWKeyCallback;

/**
 * Plays the real game, standing and then walking, and prints the bytes that a frame allocates. Each
 * frame counts as a sixtieth of a second however long it takes, so a frame's walk is a player's.
 */
public final class WalkAllocations extends SimpleAppState {
  private static final int WARM_UP_FRAMES = 60;
  private static final int STANDING_FRAMES = 120;
  private static final int WALKING_FRAMES = 420;
  private static final int FRAMES_A_COUNT = 20;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private int frame;
  private long own;

  private final Vector3f from = new Vector3f();

  /** What each other thread has allocated. It is kept up to date, since idle workers end. */
  private final Map<Long, Long> others = new HashMap<>();

  private long aside;

  private WalkAllocations() {}

  public static void main(String[] args) {
    GameFolders folders = GameFolders.under(Path.of("target/bench/home"));
    int cores = Runtime.getRuntime().availableProcessors();
    Game game =
        new Game(Levels.open(Levels.DEFAULT), new Game.Options(cores, null, folders, note -> {}));
    game.setTimer(
        new NanoTimer() {
          @Override
          public float getTimePerFrame() {
            return 1 / 60f;
          }
        });
    game.getStateManager().attach(new WalkAllocations());
    game.run();
  }

  @Override
  public void update(float tpf) {
    if (getState(PlaceState.class).place().isEmpty() || getState(ScreenStack.class).paused()) {
      return;
    }
    long window = getState(WindowState.class).handle();
    if (frame == 0) {
      // Pixels allocate nothing, and in software they take all the time.
      GLFW.glfwSetWindowSizeLimits(window, 160, 90, GLFW.GLFW_DONT_CARE, GLFW.GLFW_DONT_CARE);
      GLFW.glfwSetWindowSize(window, 160, 90);
    } else if (frame == WARM_UP_FRAMES) {
      mark();
    } else if (frame == WARM_UP_FRAMES + STANDING_FRAMES) {
      report("standing", STANDING_FRAMES);
      // Backwards, since the first view faces water.
      GLFWKeyCallback keys = GLFW.glfwSetKeyCallback(window, null);
      GLFW.glfwSetKeyCallback(window, keys);
      keys.invoke(window, GLFW.GLFW_KEY_S, 0, GLFW.GLFW_PRESS, 0);

      mark();
    } else if (frame == WARM_UP_FRAMES + STANDING_FRAMES + WALKING_FRAMES) {
      report("walking", WALKING_FRAMES);
      getApplication().stop();
    } else if (frame % FRAMES_A_COUNT == 0) {
      long before = threads.getCurrentThreadAllocatedBytes();
      bytesAside();
      own += threads.getCurrentThreadAllocatedBytes() - before;
    }
    frame++;
  }

  private long bytesAside() {
    for (long id : threads.getAllThreadIds()) {
      others.merge(id, threads.getThreadAllocatedBytes(id), Math::max);
    }
    others.remove(Thread.currentThread().getId());
    return others.values().stream().mapToLong(Long::longValue).sum();
  }

  private void mark() {
    getState(PlayerState.class).feet(from);
    aside = bytesAside();
    own = threads.getCurrentThreadAllocatedBytes();
  }

  private void report(String gait, int frames) {
    System.out.println(gait + " " + (threads.getCurrentThreadAllocatedBytes() - own) / frames);

    System.out.println(gait + "_aside " + (bytesAside() - aside) / frames);
    System.out.println(
        gait + "_metres " + from.distance(getState(PlayerState.class).feet(new Vector3f())));
  }
}
