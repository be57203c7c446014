package dev.understory.scene.outdoor.undergrowth;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import dev.understory.forest.ScatterRun;
import dev.understory.forest.Tree;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import java.util.List;

/** Circles on the ground, over all else: each plant's collider, and how far an open one throws. */
public final class RadiusRings implements RenderLayer {
  private static final int SIDES = 32;

  private final InstanceBatch rings = new InstanceBatch();
  private final Mesh mesh = Meshes.of(ring());
  private final Material material;

  public RadiusRings(ForestMaterials shared) {
    material = shared.material("Ring");
    material.getAdditionalRenderState().setDepthTest(false);
  }

  public void show(List<ScatterRun.Plant> plants) {
    rings.clear();
    plants.forEach(plant -> add(plant.tree(), plant.colliderRadius(), 0));
    plants.stream()
        .filter(ScatterRun.Plant::open)
        .forEach(plant -> add(plant.tree(), plant.scatterRadius(), 1));
  }

  private void add(Tree plant, float radius, int paint) {
    rings.add(new float[] {plant.x(), plant.y(), plant.z(), radius, paint, 0, 0, 0}, 0);
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if (pass.purpose() == RenderPass.Purpose.VIEW) {
      rings.draw(renderer, mesh, material);
    }
  }

  @Override
  public void dispose() {
    rings.dispose();
    Meshes.free(mesh);
  }

  /** A band round the unit circle, whose y says which edge of the line a point is on. */
  private static TriangleMesh ring() {
    MeshBuilder mesh = new MeshBuilder();
    for (int side = 0; side <= SIDES; side++) {
      float angle = FastMath.TWO_PI * side / SIDES;
      int inner = mesh.vertex(FastMath.cos(angle), -1, FastMath.sin(angle));
      int outer = mesh.vertex(FastMath.cos(angle), 1, FastMath.sin(angle));
      if (side > 0) {
        mesh.quad(inner - 2, outer - 2, outer, inner);
      }
    }
    return mesh.build();
  }
}
