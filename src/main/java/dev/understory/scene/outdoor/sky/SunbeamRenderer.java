package dev.understory.scene.outdoor.sky;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.FastMath;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.ForestUniforms;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;

/**
 * Shafts of sun between the trunks. Nested boxes round the eye each add the light of one shell of
 * air, and the depth test hides the shells behind things, so no depth texture is needed.
 */
public final class SunbeamRenderer implements RenderLayer {
  private static final int SHELLS_A_GRADE = 10;
  private static final float RANGE = 60;

  private final Mesh box = new Box(1, 1, 1);
  private final InstanceBatch shells = new InstanceBatch();
  private final Material material;
  private final ForestUniforms uniforms;

  public SunbeamRenderer(ForestMaterials shared) {
    uniforms = shared.uniforms;
    material = shared.material("Beams");
    material.setInt("Quality", 0);
    material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Screen);
    material.getAdditionalRenderState().setDepthWrite(false);
    int count = SHELLS_A_GRADE * shared.budget.grade();
    float[] shell = new float[InstanceBatch.NUMBERS];
    for (int i = 1; i <= count; i++) {
      shell[0] = shell[1];
      shell[1] = RANGE * FastMath.pow((float) i / count, 1.3f);
      shells.add(shell, 0);
    }
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if (pass.purpose() == RenderPass.Purpose.VIEW && uniforms.forestDepth() > 0) {
      shells.draw(renderer, box, material);
    }
  }

  @Override
  public void dispose() {
    shells.dispose();
    Meshes.free(box);
  }
}
