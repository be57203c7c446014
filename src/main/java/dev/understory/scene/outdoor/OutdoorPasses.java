package dev.understory.scene.outdoor;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.ShadowCascades;
import dev.understory.scene.outdoor.water.WaterReflection;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.scene.render.SceneProcessorAdapter;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;

/** Draws one frame of a view port: the shadows, the picture in the water, and then the view. */
final class OutdoorPasses implements SceneProcessorAdapter {
  private final RenderManager renderer;
  private final ViewPort view;
  private final ForestMaterials shared;
  private final ShadowCascades shadows;
  private final WaterReflection mirror;
  private final RenderLayer scene;
  private boolean multisampled;
  private ShadowCascades.Leeway leeway = ShadowCascades.Leeway.NOTHING;

  OutdoorPasses(
      RenderManager renderer,
      ViewPort view,
      ForestMaterials shared,
      ShadowCascades shadows,
      WaterReflection mirror,
      RenderLayer scene) {
    this.renderer = renderer;
    this.view = view;
    this.shared = shared;
    this.shadows = shadows;
    this.mirror = mirror;
    this.scene = scene;
  }

  @Override
  public void preFrame(float seconds) {
    Camera camera = view.getCamera();
    float rows = camera.getHeight() * (camera.getViewPortTop() - camera.getViewPortBottom());
    shared.air.w = 2 * camera.getFrustumTop() / camera.getFrustumNear() / rows;
    if (!shared.ready()) {
      multisampled = targetIsMultisampled();
      shared.prepare(renderer, multisampled);
    }
    leeway = shadows.cast(renderer, camera, shared.pass, scene);
    if (leeway == ShadowCascades.Leeway.ALL) {
      mirror.reflect(renderer, camera, shared.pass, scene);
    }
  }

  @Override
  public void postQueue(RenderQueue queue) {
    if (leeway == ShadowCascades.Leeway.NOTHING) {
      return;
    }
    Camera camera = view.getCamera();
    shared.pass.begin(
        RenderPass.Purpose.VIEW, camera.getViewProjectionMatrix(), camera.getLocation());
    // jME's own switch waits for an extension that core contexts do not list.
    if (multisampled) {
      GL11.glEnable(GL13.GL_SAMPLE_ALPHA_TO_COVERAGE);
    }
    scene.draw(renderer, shared.pass);
    GL11.glDisable(GL13.GL_SAMPLE_ALPHA_TO_COVERAGE);
  }

  /** A window may have fewer samples than were asked for, and only OpenGL knows. */
  private boolean targetIsMultisampled() {
    renderer.getRenderer().setFrameBuffer(view.getOutputFrameBuffer());
    return GL11.glGetInteger(GL13.GL_SAMPLES) > 1;
  }
}
