package dev.understory.scene.outdoor.water;

import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import dev.understory.mesh.texture.Pixels;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.ForestUniforms;
import dev.understory.scene.outdoor.terrain.TerrainShaderMaps;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The picture in the water nearest to the eye. Water at other levels reflects the sky alone. */
public final class WaterReflection {
  private final TerrainShaderMaps maps;
  private final int shrink;
  private final List<Material> water;
  private final ForestUniforms uniforms;
  private final Matrix4f flip = new Matrix4f();
  private final Matrix4f matrix = new Matrix4f();
  private final Vector3f eye = new Vector3f();
  private final Camera frame = new Camera(1, 1);
  private @Nullable FrameBuffer target;

  public WaterReflection(TerrainShaderMaps maps, ForestMaterials shared, List<Material> water) {
    this.water = water;
    this.maps = maps;
    uniforms = shared.uniforms;
    // A sampler with no texture falls on the first unit, which strict drivers refuse if that is of
    // another kind.
    Texture blank = shared.clamped(List.of(new Pixels(1, 1)));
    water.forEach(material -> material.setTexture("Mirror", blank));
    shrink = shared.budget.mirrorShrink();
  }

  public void reflect(RenderManager renderer, Camera view, RenderPass pass, RenderLayer scene) {
    pass.begin(RenderPass.Purpose.VIEW, view.getViewProjectionMatrix(), view.getLocation());
    float level = nearestLevel(pass);
    uniforms.setReflectedLevel(level);
    if (level == ForestUniforms.NO_LEVEL) {
      return;
    }
    flip.m11 = -1;
    flip.m13 = 2 * level;
    view.getViewProjectionMatrix().mult(flip, matrix);
    // Swapping left and right as well keeps the fronts of triangles in front.
    for (int column = 0; column < 4; column++) {
      matrix.set(0, column, -matrix.get(0, column));
    }
    renderer.getRenderer().setFrameBuffer(targetFor(view));
    renderer.setCamera(frame, false);
    renderer.getRenderer().clearBuffers(true, true, false);
    pass.begin(RenderPass.Purpose.MIRROR, matrix, flip.mult(view.getLocation(), eye));
    scene.draw(renderer, pass);
  }

  public void dispose() {
    if (target != null) {
      target.getColorTarget().getTexture().getImage().dispose();
      target.dispose();
    }
  }

  private float nearestLevel(RenderPass view) {
    float level = ForestUniforms.NO_LEVEL;
    float nearest = Float.POSITIVE_INFINITY;
    List<Vector4f> pools = maps.pools();
    for (int i = 0; i < pools.size(); i++) {
      Vector4f point = pools.get(i);
      float range = view.rangeTo(point.x, point.y, point.z, 0, 0);
      if (range < nearest
          && point.y < view.eye.y
          && view.sees(point.x, point.y, point.z, 2 * point.w, 0)) {
        nearest = range;
        level = point.y;
      }
    }
    return level;
  }

  private FrameBuffer targetFor(Camera view) {
    float across = view.getWidth() * (view.getViewPortRight() - view.getViewPortLeft());
    float up = view.getHeight() * (view.getViewPortTop() - view.getViewPortBottom());
    int width = Math.max(1, (int) across / shrink);
    int height = Math.max(1, (int) up / shrink);
    if (target == null || target.getWidth() != width || target.getHeight() != height) {
      dispose();
      Texture2D picture = new Texture2D(width, height, Image.Format.RGBA8);
      picture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
      picture.setMagFilter(Texture.MagFilter.Bilinear);
      target = new FrameBuffer(width, height, 1);
      target.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(picture));
      target.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
      frame.resize(width, height, false);
      water.forEach(material -> material.setTexture("Mirror", picture));
    }
    return target;
  }
}
