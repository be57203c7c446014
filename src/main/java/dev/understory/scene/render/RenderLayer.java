package dev.understory.scene.render;

import com.jme3.renderer.RenderManager;
import dev.understory.scene.outdoor.shading.ForestMaterials;

/** One kind of thing that is drawn. It picks for itself what each pass needs of it. */
public interface RenderLayer {
  void draw(RenderManager renderer, RenderPass pass);

  /** Frees its buffers. Textures belong to the {@link ForestMaterials}. */
  void dispose();
}
