package dev.understory.scene.outdoor.shading;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Texture;
import dev.understory.scene.render.Frame;
import dev.understory.scene.render.Gpu;
import dev.understory.scene.render.HostModels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets the host's own models cast shadows on the world, and stand in its shadows and haze. */
public final class HostShading {
  /**
   * What poses a model, or cuts it out, and is copied from its material. Bones come by overrides.
   */
  private static final List<String> COPIED =
      List.of(
          "UseInstancing",
          "AlphaDiscardThreshold",
          "MorphWeights",
          "NumberOfMorphTargets",
          "NumberOfTargetsBuffers");

  private final ForestMaterials shared;
  private final ShadowCascades cascades;
  private final Material depth;
  private final Material shade;
  private final Material haze;
  private final Vector3f origin = new Vector3f();
  private final Vector3f scratch = new Vector3f();
  private @Nullable FrameBuffer target;

  public HostShading(ForestMaterials shared, ShadowCascades cascades) {
    this.shared = shared;
    this.cascades = cascades;
    depth = material();
    ForestMaterials.forShadowMap(depth);
    depth.getAdditionalRenderState().setPolyOffset(3, 4);
    shade = overlay(RenderState.BlendMode.Modulate);
    shade.setVector3("HostSun", shared.illumination().sun());
    shade.setVector3("HostAmbient", shared.illumination().ambient());
    haze = overlay(RenderState.BlendMode.Additive);
    haze.setBoolean("AddsHaze", true);
  }

  private Material material() {
    Material material = shared.material("Host");
    material.setVector3("Origin", origin);
    return material;
  }

  private Material overlay(RenderState.BlendMode blend) {
    Material material = material();
    material.getAdditionalRenderState().setBlendMode(blend);
    material.getAdditionalRenderState().setDepthWrite(false);
    material.getAdditionalRenderState().setPolyOffset(-1, -1);
    return material;
  }

  /** The texture that {@link #cast} fills; null while the host has nothing that casts a shadow. */
  public @Nullable Texture shadowMap(Frame frame) {
    if (frame.host.casters.isEmpty()) {
      return null;
    }
    if (target == null) {
      target = ShadowCascades.newTarget(shared);
    }
    return target.getDepthTarget().getTexture();
  }

  /** Casts the shadows of the host's models, after those of the trees. */
  public void cast(Frame frame) {
    if (target != null && !frame.host.casters.isEmpty()) {
      // A tower may reach further towards the sun than a cascade does.
      Gpu.setDepthClamp(true);
      cascades.castInto(
          target, frame.renderer, shared.pass, () -> draw(frame, frame.host.casters, depth));
      Gpu.setDepthClamp(false);
    }
  }

  /** Goes over models that the host's camera has just drawn. */
  public void shade(Frame frame, List<Geometry> models) {
    draw(frame, models, shade);
    draw(frame, models, haze);
  }

  private void draw(Frame frame, List<Geometry> models, Material material) {
    origin.set(frame.origin).addLocal(shared.pass.anchor);
    Material forced = frame.renderer.getForcedMaterial();
    frame.renderer.setForcedMaterial(material);
    for (int i = 0; i < models.size(); i++) {
      Geometry model = models.get(i);
      if (seen(model.getWorldBound())) {
        imitate(model.getMaterial(), material);
        frame.renderer.renderGeometry(model);
      }
    }
    frame.renderer.setForcedMaterial(forced);
  }

  private boolean seen(@Nullable BoundingVolume bound) {
    if (!(bound instanceof BoundingBox box)) {
      return true;
    }
    Vector3f middle = box.getCenter(scratch).subtractLocal(origin).addLocal(shared.pass.anchor);
    return shared.pass.sees(
        middle.x,
        middle.y,
        middle.z,
        Math.max(box.getXExtent(), box.getZExtent()),
        box.getYExtent());
  }

  private static void imitate(Material own, Material material) {
    for (int i = 0; i < COPIED.size(); i++) {
      MatParam param = own.getParam(COPIED.get(i));
      if (param == null) {
        material.clearParam(COPIED.get(i));
      } else {
        material.setParam(param.getName(), param.getVarType(), param.getValue());
      }
    }
    material.setTexture("HostColorMap", HostModels.cutOutOf(own));
    // Shadows are cast by both sides, so that an open mesh casts one too.
    if (material.getParam("DepthOnly") == null) {
      material
          .getAdditionalRenderState()
          .setFaceCullMode(own.getAdditionalRenderState().getFaceCullMode());
    }
  }

  public void dispose() {
    if (target != null) {
      target.dispose();
    }
  }
}
