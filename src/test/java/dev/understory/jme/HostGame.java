package dev.understory.jme;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.system.AppSettings;
import dev.understory.app.window.FrameGrab;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A plain game with jME's default settings, in a small window, whose frames a test draws by itself.
 */
final class HostGame extends SimpleApplication {
  static final int WIDTH = 256;
  static final int HEIGHT = 144;

  /** A small, open pine wood by a lake. */
  static final Level WOOD =
      Levels.open(Levels.DEFAULT)
          .with(
              List.of(
                  "terrain.width=161",
                  "terrain.height=161",
                  "terrain.amplitude=25",
                  "forest.duration=160",
                  "forest.stocking=40",
                  "forest.species=scots-pine"));

  private final CountDownLatch closed = new CountDownLatch(1);

  HostGame() {
    super(new AppState[0]);
    AppSettings chosen = new AppSettings(true);
    chosen.setResolution(WIDTH, HEIGHT);
    chosen.setAudioRenderer(null);
    setSettings(chosen);
    setPauseOnLostFocus(false);
    start();
  }

  @Override
  public void simpleInitApp() {}

  @Override
  public void destroy() {
    super.destroy();
    closed.countDown();
  }

  void close() throws InterruptedException {
    stop();
    closed.await(1, TimeUnit.MINUTES);
  }

  /** Runs a test on the render thread with a state attached, and then empties the scene. */
  void run(UnderstoryState state, Runnable test) throws Exception {
    Callable<Optional<AssertionError>> task =
        () -> {
          try {
            state.placeCamera(cam);
            stateManager.attach(state);
            test.run();
            return Optional.empty();
          } catch (AssertionError e) {
            return Optional.of(e);
          } finally {
            stateManager.detach(state);
            stateManager.update(0);
            rootNode.detachAllChildren();
            guiNode.detachAllChildren();
            viewPort.clearProcessors();
            renderer.setMainFrameBufferSrgb(true);
          }
        };
    Optional<AssertionError> failure = enqueue(task).get(10, TimeUnit.MINUTES);
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  void frame() {
    stateManager.update(0);
    rootNode.updateGeometricState();
    guiNode.updateGeometricState();
    stateManager.render(renderManager);
    renderManager.render(0, true);
    renderer.postFrame();
  }

  /** What the window shows, once a state has settled. */
  BufferedImage picture(UnderstoryState state) {
    do {
      frame();
      LockSupport.parkNanos(20_000_000);
    } while (state.isEnabled() && !state.settled());
    return FrameGrab.ofWindow(this).picture();
  }
}
