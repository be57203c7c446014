package dev.understory.app.shot;

import com.jme3.renderer.Camera;
import com.jme3.renderer.Statistics;
import com.jme3.renderer.ViewPort;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import dev.understory.app.window.FrameCost;
import dev.understory.app.window.FrameGrab;
import dev.understory.app.window.Window;
import dev.understory.core.Work;
import dev.understory.jme.UnderstoryState;
import dev.understory.level.World;
import dev.understory.scene.render.Multisampling;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;

/** The hidden window that renders a {@link Shot} into a frame buffer of any size. */
final class ShotWindow extends Window {
  private static final float FRAME_SECONDS = 1 / 60f;

  private static final int SHADOW_FRAMES = 6;

  private final World world;
  private final Shot.Request request;
  private final Work work;
  private @Nullable Shot shot;

  ShotWindow(World world, Shot.Request request, Work work) {
    this.world = world;
    this.request = request;
    this.work = work;
  }

  Shot take() {
    runUntilClosed(settings(64, 64), JmeContext.Type.OffscreenSurface);
    return Objects.requireNonNull(shot);
  }

  @Override
  public void simpleInitApp() {
    renderManager.removeMainView(viewPort);
    renderManager.removePostView(guiViewPort);
    FrameBuffer target = Multisampling.buffer(request.width(), request.height(), 1);
    Camera camera = new Camera(request.width(), request.height());

    ViewPort view = renderManager.createMainView("shot", camera);
    view.setClearFlags(true, true, true);
    view.setOutputFrameBuffer(target);
    view.attachScene(rootNode);

    UnderstoryState scenery = new UnderstoryState(world);
    scenery.setQuality(request.quality());
    request.view().select(scenery);
    request.view().apply(camera, scenery);
    scenery.prepare(assetManager, camera.getLocation(), work);
    stateManager.attach(scenery);
    for (int frames = 0; frames == 0 || !scenery.settled(); frames++) {
      long start = System.nanoTime();
      frame(0);
      // Past the frames that the shadows need, drawing only takes time from the work that is
      // awaited.
      LockSupport.parkNanos(frames < SHADOW_FRAMES ? 1_000_000 : 2 * (System.nanoTime() - start));
    }
    shot = measure(target);
    stateManager.detach(scenery);
    stop();
  }

  private Shot measure(FrameBuffer target) {
    Statistics statistics = renderer.getStatistics();
    statistics.setEnabled(true);
    double[] millis = new double[request.frames()];
    for (int i = 0; i < millis.length; i++) {
      work.report("Rendering", (double) i / millis.length);
      statistics.clearFrame();
      long start = System.nanoTime();
      frame(FRAME_SECONDS);
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    FrameCost cost = FrameCost.of(statistics);
    return new Shot(
        new FrameGrab(renderer, target, request.width(), request.height()).picture(),
        cost.triangles(),
        cost.drawCalls(),
        (millis[(millis.length - 1) / 2] + millis[millis.length / 2]) / 2);
  }

  private void frame(float seconds) {
    stateManager.update(seconds);
    rootNode.updateGeometricState();
    stateManager.render(renderManager);
    renderManager.render(seconds, true);
    GL11.glFinish();
  }
}
