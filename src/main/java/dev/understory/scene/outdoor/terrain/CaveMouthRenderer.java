package dev.understory.scene.outdoor.terrain;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import dev.understory.cave.volume.MouthRock;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.scene.render.RockTile;
import org.jspecify.annotations.Nullable;

/** The rock around a cave's mouth, if there is one. */
public final class CaveMouthRenderer implements RenderLayer {
  private final Material seen;
  private final Material shadow;
  private final ForestMaterials shared;
  private @Nullable Geometry rock;

  public CaveMouthRenderer(ForestMaterials shared) {
    this.shared = shared;
    seen = shared.material("Outcrop");
    shadow = shared.material("OutcropDepth");
  }

  public void show(TriangleMesh mesh) {
    seen.setTexture("ColorMap", shared.tiled(RockTile.mipmaps()));
    rock = new Geometry("cave mouth", Meshes.of(mesh));
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if (rock == null) {
      return;
    }
    Vector3f middle = rock.getModelBound().getCenter();
    if (pass.sees(middle.x, middle.y, middle.z, MouthRock.RADIUS, MouthRock.RADIUS)) {
      boolean lit =
          pass.purpose() == RenderPass.Purpose.VIEW || pass.purpose() == RenderPass.Purpose.MIRROR;
      rock.setMaterial(lit ? seen : shadow);
      renderer.renderGeometry(rock);
    }
  }

  @Override
  public void dispose() {
    if (rock != null) {
      Meshes.free(rock.getMesh());
    }
  }
}
