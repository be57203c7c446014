package dev.understory.scene.forest;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import dev.understory.cave.MouthRock;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.Meshes;
import dev.understory.scene.Rock;
import org.jspecify.annotations.Nullable;

/** The rock around a cave's mouth, if there is one. */
final class Outcrop implements Layer {
  private final Material seen;
  private final Material shadow;
  private final Palette palette;
  private @Nullable Geometry rock;

  Outcrop(Palette palette) {
    this.palette = palette;
    seen = palette.material("Outcrop");
    shadow = palette.material("OutcropDepth");
  }

  void show(TriangleMesh mesh) {
    seen.setTexture("ColorMap", palette.tiled(Rock.mipmaps()));
    rock = new Geometry("cave mouth", Meshes.of(mesh));
  }

  @Override
  public void draw(RenderManager renderer, Pass pass) {
    if (rock == null) {
      return;
    }
    Vector3f middle = rock.getModelBound().getCenter();
    if (pass.sees(middle.x, middle.y, middle.z, MouthRock.RADIUS, MouthRock.RADIUS)) {
      boolean lit = pass.purpose() == Pass.Purpose.VIEW || pass.purpose() == Pass.Purpose.MIRROR;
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
