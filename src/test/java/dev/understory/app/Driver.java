package dev.understory.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.state.AppState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.system.lwjgl.LwjglWindow;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.io.Output;
import dev.understory.level.Level;
import dev.understory.scene.Quality;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.lwjgl.glfw.GLFWNativeX11;

/**
 * The real game in a real window, for tests. All input goes through the X server by xdotool; the
 * game is only looked at from inside. A JVM can hold one driver in its life.
 */
final class Driver implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Game game;
  private final CompletableFuture<Void> ended;
  private final String window;

  /** A wait that failed. The tests of a visit build on each other, so the rest fail at once. */
  private String gaveUpOn = "";

  /** Opens the game, and returns once its window is there. */
  Driver(Level level) {
    this(new Game(level, new Game.Options(2, Quality.LOW, note -> {})));
  }

  Driver(Game game) {
    this.game = game;
    ended = CompletableFuture.runAsync(game::run, task -> new Thread(task).start());
    await(
        "the game to start",
        () ->
            game.getStateManager().getState(Screens.class) != null
                && state(Screens.class).isInitialized());
    window =
        Long.toString(
            ask(
                () ->
                    GLFWNativeX11.glfwGetX11Window(
                        ((LwjglWindow) game.getContext()).getWindowHandle())));
    xdotool("windowfocus", "--sync", window);
    xdotool("mousemove", "--window", window, "640", "360");
  }

  Game game() {
    return game;
  }

  <T extends AppState> T state(Class<T> type) {
    return game.getStateManager().getState(type);
  }

  /** Asks a question on the render thread, between two frames. */
  <T> T ask(Callable<T> question) {
    Future<T> answer = game.enqueue(question);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (!answer.isDone()) {
        if (ended.isDone()) {
          ended.join();
          throw new AssertionError("the game has ended");
        }
        assertThat(System.nanoTime() - deadline).as("the game draws frames").isNegative();
        Thread.sleep(5);
      }
      return answer.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  /** Waits until something is true in the game. */
  void await(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (gaveUpOn.isEmpty() && !ask(condition)) {
      gaveUpOn = System.nanoTime() - deadline < 0 ? "" : what;
    }
    assertThat(gaveUpOn).as("what was waited for in vain").isEmpty();
  }

  void awaitFrames(int frames) {
    AtomicInteger seen = new AtomicInteger();
    await("frames", () -> seen.incrementAndGet() > frames);
  }

  /** Waits until a label holds the text. */
  void awaitText(String text) {
    await("the text " + text, () -> labels().anyMatch(label -> label.getText().contains(text)));
  }

  /** Waits until no modal screen is open, and the player is in control. */
  void awaitPlaying() {
    await(
        "play",
        () -> state(WorldState.class).place().isPresent() && !state(Screens.class).paused());
    awaitFrames(4);
  }

  /** The labels and buttons on screen. For the render thread. */
  Stream<Label> labels() {
    return game.getGuiNode().descendantMatches(Label.class).stream();
  }

  Vector3f feet() {
    return ask(() -> state(PlayerState.class).feet(new Vector3f()));
  }

  /** Taps keys by their X names, and lets the game see them. */
  void press(String... keys) {
    for (String key : keys) {
      xdotool("key", key);
      awaitFrames(2);
    }
  }

  /** Holds a key, or several joined by +, until something is true. */
  void hold(String key, String what, Callable<Boolean> until) {
    xdotool("keydown", key);
    try {
      await(what, until);
    } finally {
      xdotool("keyup", key);
    }
    awaitFrames(2);
  }

  /** Clicks the foremost button with this text. */
  void click(String text) {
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
  void click(Panel element) {
    pointAt(element);
    xdotool("click", "1");
    awaitFrames(2);
  }

  /** Drags from the middle of an element, so many pixels to the right. */
  void drag(Panel element, int right) {
    pointAt(element);
    xdotool("mousedown", "1");
    awaitFrames(2);
    xdotool("mousemove_relative", "--", Integer.toString(right), "0");
    awaitFrames(3);
    xdotool("mouseup", "1");
    awaitFrames(2);
  }

  void pointAt(Panel element) {
    awaitFrames(2);
    Vector3f middle =
        ask(
            () ->
                element
                    .getWorldTranslation()
                    .add(element.getSize().x / 2, -element.getSize().y / 2, 0));
    int height = ask(() -> game.getGuiViewPort().getCamera().getHeight());
    xdotool(
        "mousemove",
        "--window",
        window,
        Integer.toString((int) middle.x),
        Integer.toString(height - (int) middle.y));
    awaitFrames(2);
  }

  void resize(int width, int height) {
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
  BufferedImage screenshot(String name) {
    CompletableFuture<BufferedImage> picture = new CompletableFuture<>();
    game.getStateManager()
        .attach(
            new GameState() {
              @Override
              public void postRender() {
                Camera camera = game.getGuiViewPort().getCamera();
                picture.complete(
                    FrameGrab.read(
                        game.getRenderer(), null, camera.getWidth(), camera.getHeight()));
                getStateManager().detach(this);
              }
            });
    await("a screenshot", picture::isDone);
    Output.write(Path.of("target", "screens", name + ".png"), Output.png(picture.join()));
    return picture.join();
  }

  /** Clicks a button that must end the game, without a failure. */
  void quitBy(String text) throws Exception {
    pointAt(button(text));
    xdotool("click", "1");
    ended.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  static void xdotool(String... arguments) {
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
