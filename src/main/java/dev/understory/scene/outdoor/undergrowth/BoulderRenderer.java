package dev.understory.scene.outdoor.undergrowth;

import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import com.jme3.texture.Texture;
import dev.understory.mesh.StoneMesh;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RenderPass;
import java.util.Arrays;
import java.util.List;

/** The stones of the undergrowth: a few shapes, each fine near the eye and coarse further off. */
final class BoulderRenderer implements UndergrowthRenderer.Form {
  private static final int SHAPES = 3;
  private static final float NEAR = 16;

  /** A stone is drawn up to so many of its own radii away. */
  private static final float SIGHT = 130;

  private final float range;
  private final Mesh[] meshes = new Mesh[2 * SHAPES];
  private final InstanceBatch[] batches = new InstanceBatch[meshes.length];
  private final Material seen;
  private final Material shadow;

  BoulderRenderer(ForestMaterials shared, Texture groundTiles) {
    range = shared.budget.cover().range();
    int grade = shared.budget.grade();
    Arrays.setAll(
        meshes,
        i -> Meshes.of(StoneMesh.of(2 + i % SHAPES, i < SHAPES ? 6 + 3 * grade : 4 + grade)));
    Arrays.setAll(batches, i -> new InstanceBatch());
    seen = shared.material("Stone");
    seen.setTexture("Tiles", groundTiles);
    shadow = shared.material("StoneDepth");
    for (Material material : List.of(seen, shadow)) {
      material.setFloat("SightRadii", SIGHT);
      material.setFloat("Range", range);
    }
  }

  @Override
  public int draw(
      RenderManager renderer, RenderPass pass, List<PlantInstances> squares, int triangles) {
    boolean view = pass.purpose() == RenderPass.Purpose.VIEW;
    for (InstanceBatch batch : batches) {
      batch.clear();
    }
    int spent = 0;
    for (int i = 0; i < squares.size() && spent < triangles; i++) {
      PlantInstances square = squares.get(i);
      float[] stones = square.plants("boulder");
      for (int at = 0; at < stones.length; at += InstanceBatch.NUMBERS) {
        if (square.range < Math.min(range, SIGHT * stones[at + PlantInstances.WIDTH])) {
          int mesh =
              (int) (stones[at + PlantInstances.LUCK] * SHAPES) % SHAPES
                  + (view && square.range < NEAR ? 0 : SHAPES);
          batches[mesh].add(stones, at);
          spent += meshes[mesh].getTriangleCount();
        }
      }
    }
    for (int i = 0; i < meshes.length; i++) {
      batches[i].draw(renderer, meshes[i], view ? seen : shadow);
    }
    return spent;
  }

  @Override
  public void dispose() {
    Arrays.stream(batches).forEach(InstanceBatch::dispose);
    Arrays.stream(meshes).forEach(Meshes::free);
  }
}
