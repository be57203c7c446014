package dev.understory.scene.forest;

import com.jme3.post.SceneProcessor;
import com.jme3.profile.AppProfiler;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.FrameBuffer;

/** Draws one frame of a view port: the shadows, the picture in the water, and then the view. */
final class Passes implements SceneProcessor {
  private final RenderManager renderer;
  private final ViewPort view;
  private final Palette palette;
  private final Shadows shadows;
  private final Mirror mirror;
  private final Layer scene;

  Passes(
      RenderManager renderer,
      ViewPort view,
      Palette palette,
      Shadows shadows,
      Mirror mirror,
      Layer scene) {
    this.renderer = renderer;
    this.view = view;
    this.palette = palette;
    this.shadows = shadows;
    this.mirror = mirror;
    this.scene = scene;
  }

  @Override
  public void preFrame(float seconds) {
    Camera camera = view.getCamera();
    float rows = camera.getHeight() * (camera.getViewPortTop() - camera.getViewPortBottom());
    palette.air.w = 2 * camera.getFrustumTop() / camera.getFrustumNear() / rows;
    palette.prepare(renderer, multisampled());
    shadows.cast(renderer, camera, palette.pass, scene);
    mirror.reflect(renderer, camera, palette.pass, scene);
  }

  @Override
  public void postQueue(RenderQueue queue) {
    Camera camera = view.getCamera();
    palette.pass.begin(Pass.Purpose.VIEW, camera.getViewProjectionMatrix(), camera.getLocation());
    boolean before = renderer.getRenderer().getAlphaToCoverage();
    renderer.getRenderer().setAlphaToCoverage(multisampled());
    scene.draw(renderer, palette.pass);
    renderer.getRenderer().setAlphaToCoverage(before);
  }

  /**
   * jME cannot tell how many samples the window has; above low quality it is taken to have some.
   */
  private boolean multisampled() {
    FrameBuffer target = view.getOutputFrameBuffer();
    return target == null ? palette.budget.grade() > 0 : target.getSamples() > 1;
  }

  @Override
  public boolean isInitialized() {
    return true;
  }

  @Override
  public void initialize(RenderManager unusedRenderer, ViewPort unusedView) {}

  @Override
  public void reshape(ViewPort resized, int width, int height) {}

  @Override
  public void postFrame(FrameBuffer out) {}

  @Override
  public void cleanup() {}

  @Override
  public void setProfiler(AppProfiler profiler) {}
}
