package dev.understory.scene.outdoor;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import dev.understory.level.Daylight;
import dev.understory.scene.render.Multisampling;
import dev.understory.scene.render.SceneContent;
import dev.understory.scene.render.Scenery;
import dev.understory.scene.render.SceneryProcessor;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** A hidden OpenGL context in which tests and benchmarks render frames by themselves. */
final class Studio extends SimpleApplication {
  private final int width;
  private final int height;
  private final FrameBuffer target;
  private final CountDownLatch closed = new CountDownLatch(1);

  Studio(int width, int height, int samples) {
    super(new AppState[0]);
    this.width = width;
    this.height = height;
    target = Multisampling.buffer(width, height, samples);
    AppSettings chosen = new AppSettings(true);
    chosen.setRenderer(AppSettings.LWJGL_OPENGL32);
    chosen.setAudioRenderer(null);
    chosen.setGammaCorrection(false);
    chosen.setFrameRate(30);
    setSettings(chosen);
    start(JmeContext.Type.OffscreenSurface);
  }

  @Override
  public void simpleInitApp() {
    renderManager.removeMainView(viewPort);
    renderManager.removePostView(guiViewPort);
    renderer.getStatistics().setEnabled(true);

    renderer.setFrameBuffer(target);
  }

  @Override
  public void destroy() {
    super.destroy();
    closed.countDown();
  }

  void close() throws InterruptedException {
    stop();
    closed.await(1, TimeUnit.MINUTES);
  }

  /** Runs a test on the render thread, throws what it threw, and removes its view ports. */
  void run(Runnable test) throws Exception {
    enqueue(
            () -> {
              try {
                test.run();
                return Optional.<AssertionError>empty();
              } catch (AssertionError e) {
                return Optional.of(e);
              } finally {
                List.copyOf(renderManager.getMainViews()).forEach(renderManager::removeMainView);
              }
            })
        .get(30, TimeUnit.MINUTES)
        .ifPresent(
            failure -> {
              throw failure;
            });
  }

  /** A scenery in a view port of its own. */
  record Pane(Scenery scenery, SceneContent content, Camera camera, SceneryProcessor processor) {
    void update(float seconds) {
      content.time += seconds;
      processor.update(content, Vector3f.ZERO, seconds);
    }

    /** Waits for background work without drawing, which would only take time from it. */
    void supply() {
      for (update(0); !scenery.supplied(); update(0)) {
        LockSupport.parkNanos(5_000_000);
      }
    }

    boolean settled() {
      return processor.supplied() && scenery.settled();
    }

    void dispose() {
      processor.dispose();
    }
  }

  /** Shows a scenery between two shares of the buffer's width. */
  Pane show(Scenery scenery, float left, float right) {
    Camera camera = new Camera(width, height);
    camera.setViewPort(left, right, 0, 1);
    camera.setFrustumPerspective(60, 16 / 9f, scenery.near(), scenery.far());
    ViewPort view = renderManager.createMainView("pane", camera);
    view.setOutputFrameBuffer(target);
    view.setClearFlags(true, true, true);
    SceneryProcessor processor = new SceneryProcessor(renderManager, view);
    processor.show(scenery, false);
    SceneContent content = new SceneContent();
    content.hour = Daylight.USUAL.hour();
    return new Pane(scenery, content, camera, processor);
  }

  void frame(Pane pane, float seconds) {
    renderer.getStatistics().clearFrame();
    pane.update(seconds);
    renderManager.render(seconds, true);
    renderer.postFrame();
  }

  /** The pixels of the buffer's right half, once the scenery has caught up. */
  int[] rightHalf(Pane pane) {
    pane.supply();
    do {
      frame(pane, 0);
    } while (!pane.settled());
    ByteBuffer pixels = BufferUtils.createByteBuffer(4 * width * height);
    renderer.setViewPort(0, 0, width, height);
    renderer.readFrameBufferWithFormat(target, pixels, Image.Format.RGBA8);
    return IntStream.range(0, width * height)
        .filter(i -> i % width >= width / 2)
        .map(i -> pixels.getInt(4 * i))
        .toArray();
  }

  /** One of the renderer's statistics, by its label. */
  int count(String label) {
    List<String> labels = List.of(renderer.getStatistics().getLabels());
    int[] counts = new int[labels.size()];
    renderer.getStatistics().getData(counts);
    return counts[labels.indexOf(label)];
  }
}
