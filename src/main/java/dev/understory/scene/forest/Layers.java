package dev.understory.scene.forest;

import com.jme3.renderer.RenderManager;
import java.util.List;

/** Layers that are drawn one after the other. */
record Layers(List<Layer> layers) implements Layer {
  @Override
  public void draw(RenderManager renderer, Pass pass) {
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).draw(renderer, pass);
    }
  }

  @Override
  public void dispose() {
    layers.forEach(Layer::dispose);
  }
}
