package dev.understory.scene.forest;

import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import dev.understory.scene.Meshes;

/** Sky, sun and clouds, at the far plane wherever nothing else was drawn. */
final class Sky implements Layer {
  private final Geometry box = new Geometry("sky", new Box(1, 1, 1));

  Sky(Palette palette) {
    box.setMaterial(palette.material("Sky"));
  }

  @Override
  public void draw(RenderManager renderer, Pass pass) {
    if (pass.purpose() == Pass.Purpose.VIEW || pass.purpose() == Pass.Purpose.MIRROR) {
      renderer.renderGeometry(box);
    }
  }

  @Override
  public void dispose() {
    Meshes.free(box.getMesh());
  }
}
