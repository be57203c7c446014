package dev.understory.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.state.AppState;
import com.jme3.math.Vector3f;
import com.jme3.system.lwjgl.LwjglWindow;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.sun.management.ThreadMXBean;
import dev.understory.app.compare.CompareScreen;
import dev.understory.app.hud.HudScreen;
import dev.understory.app.hud.ScreenshotState;
import dev.understory.app.input.Mouse;
import dev.understory.app.menu.OpenFileState;
import dev.understory.app.settings.GameFolders;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.travel.TravelState;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.ShortcutState;
import dev.understory.app.window.WindowState;
import dev.understory.io.Output;
import dev.understory.scene.Quality;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.system.MemoryStack;

/**
 * The real game in a real window, for tests. All input goes through the X server by xdotool; the
 * game is only looked at from inside. A JVM can hold one driver in its life.
 */
public final class GameDriver implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** At 60 frames a second, so many a frame take half an hour to fill 200 MB. */
  public static final long FEW_BYTES = 2000;

  private final Game game;
  private final CompletableFuture<Void> ended;
  private final String window;
  private final FrameSkipper frameSkipper = new FrameSkipper();

  /** A wait that failed. The tests of a visit build on each other, so the rest fail at once. */
  private String gaveUpOn = "";

  /** Opens the game, and returns once its window is there. A small one is drawn far faster. */
  public GameDriver(Game game, int width, int height) {
    this.game = game;
    ended = CompletableFuture.runAsync(game::run, task -> new Thread(task).start());
    await(
        "the game to start",
        () ->
            game.getStateManager().getState(ScreenStack.class) != null
                && state(ScreenStack.class).isInitialized());
    window =
        Long.toString(
            ask(
                () ->
                    GLFWNativeX11.glfwGetX11Window(
                        ((LwjglWindow) game.getContext()).getWindowHandle())));
    xdotool("windowfocus", "--sync", window);
    game.getStateManager().attach(frameSkipper);
    resize(width, height);
    pointAt(new Point(width / 2, height / 2));
  }

  /** Low quality, with all of the user's files in a folder of the test's. */
  public static Game.Options options(Path folder) {
    return new Game.Options(2, Quality.LOW, GameFolders.under(folder), note -> {});
  }

  public Game game() {
    return game;
  }

  public <T extends AppState> T state(Class<T> type) {
    return game.getStateManager().getState(type);
  }

  /** Asks a question on the render thread, between two frames. */
  public <T> T ask(Callable<T> question) {
    Future<T> answer = game.enqueue(question);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (!answer.isDone()) {
        if (ended.isDone()) {
          ended.join();
          throw new AssertionError("the game has ended");
        }
        assertThat(System.nanoTime() - deadline).as("the game draws frames").isNegative();
        Thread.sleep(2);
      }
      return answer.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  /** Does something on the render thread, between two frames. */
  public void tell(Runnable action) {
    ask(Executors.callable(action));
  }

  /** Waits until something is true in the game. */
  public void await(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (gaveUpOn.isEmpty() && !ask(condition)) {
      gaveUpOn = System.nanoTime() - deadline < 0 ? "" : what;
    }
    assertThat(gaveUpOn).as("what was waited for in vain").isEmpty();
  }

  public void awaitFrames(int frames) {
    AtomicInteger seen = new AtomicInteger();
    await("frames", () -> seen.incrementAndGet() > frames);
  }

  /** Waits until a label holds the text. */
  public void awaitText(String text) {
    await("the text " + text, () -> labels().anyMatch(label -> label.getText().contains(text)));
  }

  /** Waits until no modal screen is open, and the player is in control. */
  public void awaitPlaying() {
    await(
        "play",
        () -> state(PlaceState.class).place().isPresent() && !state(ScreenStack.class).paused());
    awaitFrames(4);
  }

  /** The labels and buttons on screen. For the render thread. */
  Stream<Label> labels() {
    return game.getGuiNode().descendantMatches(Label.class).stream();
  }

  public List<String> texts() {
    return ask(() -> labels().map(Label::getText).toList());
  }

  /** The foremost element of a kind, which has that name unless the name is null. */
  public <T extends Panel> T element(Class<T> type, String name) {
    return ask(
        () ->
            game.getGuiNode().descendantMatches(type, name).stream()
                .max(Comparator.comparing(one -> one.getWorldTranslation().z))
                .orElseThrow());
  }

  public Place place() {
    return ask(() -> state(PlaceState.class).place().orElseThrow());
  }

  /** Holds a key until the player has gone a metre. */
  public void walk(String key) {
    Vector3f from = feet();
    hold(key, "a walk", () -> state(PlayerState.class).feet(new Vector3f()).distance(from) > 1);
  }

  /** The bytes that the game's own states allocate in a frame, the scenery and jME left out. */
  public long bytesAFrame() {
    return ask(
        () -> {
          List<AppState> states =
              Stream.concat(
                      state(PlaceState.class).gameplay().states().stream(),
                      Stream.of(
                              Mouse.class,
                              ScreenStack.class,
                              PreferenceState.class,
                              ShortcutState.class,
                              TravelState.class,
                              HudScreen.class,
                              CompareScreen.class,
                              OpenFileState.class,
                              ScreenshotState.class)
                          .map(this::state))
                  .filter(AppState::isEnabled)
                  .map(AppState.class::cast)
                  .toList();
          ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
          long before = meter.getCurrentThreadAllocatedBytes();
          for (int i = 0; i < 120 * states.size(); i++) {
            states.get(i % states.size()).update(1 / 60f);
          }
          return (meter.getCurrentThreadAllocatedBytes() - before) / 120;
        });
  }

  public Vector3f feet() {
    return ask(() -> state(PlayerState.class).feet(new Vector3f()));
  }

  /** Taps keys by their X names, and lets the game see them. */
  public void press(String... keys) {
    for (String key : keys) {
      xdotool("key", key);
      awaitFrames(2);
    }
  }

  /** Holds a key, or several joined by +, until something is true. */
  public void hold(String key, String what, Callable<Boolean> until) {
    xdotool("keydown", key);
    try {
      await(what, until);
    } finally {
      xdotool("keyup", key);
    }
    awaitFrames(2);
  }

  /** Clicks the foremost button with this text. */
  public void click(String text) {
    click(button(text));
  }

  private Panel button(String text) {
    Callable<Optional<Label>> button =
        () ->
            labels()
                .filter(label -> label instanceof Button && label.getText().equals(text))
                .max(Comparator.comparing(label -> label.getWorldTranslation().z));
    await("a button " + text, () -> button.call().isPresent());
    return ask(button).orElseThrow();
  }

  /** Clicks the middle of an element. */
  public void click(Panel element) {
    pointAt(element);
    xdotool("click", "--delay", "0", "1");
    awaitFrames(2);
  }

  /** Clicks so many pixels to the right of and under an element's top left corner. */
  public void click(Panel element, float right, float down) {
    Point at = ask(() -> middleOf(element));
    at.translate(
        Math.round(right - element.getSize().x / 2), Math.round(down - element.getSize().y / 2));
    pointAt(at);
    xdotool("click", "--delay", "0", "1");
    awaitFrames(2);
  }

  /** Drags from the middle of an element, so many pixels to the right. */
  public void drag(Panel element, int right) {
    pointAt(element);
    xdotool("mousedown", "1");
    awaitFrames(2);
    xdotool("mousemove_relative", "--", Integer.toString(right), "0");
    awaitFrames(3);
    xdotool("mouseup", "1");
    awaitFrames(2);
  }

  private void pointAt(Panel element) {
    awaitFrames(1);
    pointAt(ask(() -> middleOf(element)));
  }

  /** In pixels from the window's top left corner. For the render thread. */
  public Point middleOf(Panel element) {
    Vector3f corner = element.getWorldTranslation();
    return new Point(
        (int) (corner.x + element.getSize().x / 2),
        game.getGuiViewPort().getCamera().getHeight() - (int) (corner.y - element.getSize().y / 2));
  }

  void pointAt(Point at) {
    xdotool("mousemove", "--window", window, Integer.toString(at.x), Integer.toString(at.y));
    awaitFrames(2);
  }

  public void resize(int width, int height) {
    xdotool(
        "windowmove",
        window,
        "0",
        "0",
        "windowsize",
        window,
        Integer.toString(width),
        Integer.toString(height));
    await("the new size", () -> game.getGuiViewPort().getCamera().getWidth() == width);
    awaitFrames(2);
  }

  /** What the window shows. It is also saved under target/screens, to be looked at. */
  public BufferedImage screenshot(String name) {
    CompletableFuture<BufferedImage> picture = ask(frameSkipper::look);
    await("a screenshot", picture::isDone);
    Output.write(Path.of("target", "screens", name + ".png"), Output.png(picture.join()));
    return picture.join();
  }

  /** Calls the window's drop callback as GLFW does. xdotool cannot drag between programs. */
  public void drop(Path file) {
    long window = state(WindowState.class).handle();
    game.enqueue(
        () -> {
          GLFWDropCallback callback = GLFW.glfwSetDropCallback(window, null);
          try (MemoryStack stack = MemoryStack.stackPush()) {
            callback.invoke(window, 1, stack.pointers(stack.UTF8(file.toString())).address());
          }
          GLFW.glfwSetDropCallback(window, callback);
        });
  }

  /** Clicks a button that must end the game, without a failure. */
  public void quitBy(String text) throws Exception {
    pointAt(button(text));
    xdotool("click", "--delay", "0", "1");
    ended.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  public static void xdotool(String... arguments) {
    try {
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments)).toList())
              .redirectErrorStream(true)
              .start();
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(said).isZero();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    game.stop();
    ended.join();
  }
}
