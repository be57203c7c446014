package dev.understory.scene.outdoor.sky;

import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;

/** Sky, sun and clouds, at the far plane wherever nothing else was drawn. */
public final class SkyRenderer implements RenderLayer {
  private final Geometry box = new Geometry("sky", new Box(1, 1, 1));

  private boolean visible = true;

  public SkyRenderer(ForestMaterials shared) {
    box.setMaterial(shared.material("Sky"));
  }

  /** A sky that is left out of the view is still what the water reflects. */
  public void setVisible(boolean visible) {
    this.visible = visible;
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if ((visible && pass.purpose() == RenderPass.Purpose.VIEW)
        || pass.purpose() == RenderPass.Purpose.MIRROR) {
      renderer.renderGeometry(box);
    }
  }

  @Override
  public void dispose() {
    Meshes.free(box.getMesh());
  }
}
