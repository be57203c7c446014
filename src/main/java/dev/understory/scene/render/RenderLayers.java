package dev.understory.scene.render;

import com.jme3.renderer.RenderManager;
import java.util.List;

/** Layers that are drawn one after the other. */
public record RenderLayers(List<RenderLayer> layers) implements RenderLayer {
  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).draw(renderer, pass);
    }
  }

  @Override
  public void dispose() {
    layers.forEach(RenderLayer::dispose);
  }
}
