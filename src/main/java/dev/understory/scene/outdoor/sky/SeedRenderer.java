package dev.understory.scene.outdoor.sky;

import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import dev.understory.forest.SeedSnapshot;
import dev.understory.mesh.MeshBuilder;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;

/** Seeds in flight, as winged specks that point along their way. */
public final class SeedRenderer implements RenderLayer {
  /** More than this would be a fog; an even sample is shown. */
  private static final int MOST = 20_000;

  private final InstanceBatch batch = new InstanceBatch();
  private final Mesh card = card();
  private final Material material;
  private SeedSnapshot shown = SeedSnapshot.NONE;
  private final float[] seed = new float[InstanceBatch.NUMBERS];

  public SeedRenderer(ForestMaterials shared) {
    material = shared.material("Seed");
  }

  public void show(SeedSnapshot seeds) {
    if (seeds.equals(shown)) {
      return;
    }
    shown = seeds;
    batch.clear();
    int stride = (seeds.count() - 1) / MOST + 1;
    for (int i = 0; i < seeds.count(); i += stride) {
      System.arraycopy(seeds.positions(), 3 * i, seed, 0, 3);
      seed[3] = i;
      System.arraycopy(seeds.velocities(), 3 * i, seed, 4, 3);
      batch.add(seed, 0);
    }
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if (pass.purpose() == RenderPass.Purpose.VIEW) {
      batch.draw(renderer, card, material);
    }
  }

  @Override
  public void dispose() {
    batch.dispose();
    Meshes.free(card);
  }

  /** A square 1 wide, centred on the origin in the XY plane. */
  private static Mesh card() {
    MeshBuilder card = new MeshBuilder();
    card.quad(
        card.vertex(-0.5f, -0.5f, 0),
        card.vertex(0.5f, -0.5f, 0),
        card.vertex(0.5f, 0.5f, 0),
        card.vertex(-0.5f, 0.5f, 0));
    return Meshes.of(card.build());
  }
}
