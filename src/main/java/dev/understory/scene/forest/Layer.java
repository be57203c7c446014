package dev.understory.scene.forest;

import com.jme3.renderer.RenderManager;

/** One kind of thing that is drawn. It picks for itself what each pass needs of it. */
interface Layer {
  void draw(RenderManager renderer, Pass pass);

  /** Frees its buffers. Textures belong to the {@link Palette}. */
  void dispose();
}
