package dev.understory.scene.outdoor.shading;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureArray;
import dev.understory.level.Daylight;
import dev.understory.lsystem.Appearance;
import dev.understory.mesh.texture.Pixels;
import dev.understory.scene.outdoor.trees.MirroredMapTile;
import dev.understory.scene.outdoor.water.WaterReflection;
import dev.understory.scene.render.Gpu;
import dev.understory.scene.render.Images;
import dev.understory.scene.render.RenderPass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Makes the materials and textures of one scenery, on any thread, and frees them. Its materials all
 * refer to the same vectors, so a change to one of those reaches every shader.
 */
public final class ForestMaterials {

  /** The techniques whose triangles are never seen from behind. */
  private static final Set<String> SOLID = Set.of("Ground", "Bark", "Stone");

  public final RenderBudget budget;

  /** Towards the sun, or at night the moon. */
  public final Vector3f sun;

  public final RenderPass pass = new RenderPass();
  public final Vector3f wind = new Vector3f();

  /** Seconds, the far plane, the height of the lowest land, and the angle of a pixel. */
  public final Vector4f air = new Vector4f();

  /** In x, the level of the water whose reflection has been drawn. */
  public final Vector2f mirror = new Vector2f(WaterReflection.NO_LEVEL, 0);

  /**
   * In x, the share of the budget's mesh ranges that the trees round the eye leave room for; in y,
   * how deep in the forest the eye is, from 0 to 1.
   */
  public final Vector2f reach = new Vector2f(1, 0);

  /** Where impostors are drawn, as an {@link MirroredMapTile}. */
  public final Vector4f mapTile = new Vector4f(0, 0, 1, 1);

  public final Daylight.Season season;

  private final Material template;
  private final List<Texture> textures = new CopyOnWriteArrayList<>();
  private final List<Unready> drafts = new ArrayList<>();
  private final Queue<Unready> unready = new ArrayDeque<>();

  private record Unready(Material material, String technique) {}

  public ForestMaterials(AssetManager assets, RenderBudget budget, Daylight daylight) {
    SkyColors lighting = new SkyColors(daylight);
    sun = lighting.source;
    season = daylight.season();
    this.budget = budget;
    template = new Material(assets, "materials/Forest.j3md");
    template.setInt("Quality", budget.grade());
    template.setMatrix4("ViewProjection", pass.viewProjection);
    template.setVector3("Eye", pass.eye);
    template.setVector3("Sun", sun);
    template.setParam("Tones", VarType.Vector3Array, lighting.tones);
    template.setInt(
        "Season",
        switch (season) {
          case SUMMER -> 0;
          case AUTUMN -> 1;
          case WINTER -> 2;
        });
    template.setVector3("Wind", wind);
    template.setVector4("Air", air);
    template.setVector2("Reach", reach);
    template.setVector4("Echo", mapTile);
    template.setFloat("EchoRange", budget.beyondEdgeRange());
    template.setVector2("MirrorLevel", mirror);
  }

  /** A material for foliage, which turns with the season unless it is evergreen. */
  public Material foliage(String technique, Appearance appearance) {
    Material material = material(technique);
    Appearance.Spray spray = appearance.foliage().spray();
    material.setBoolean("Turns", spray.falls() || spray == Appearance.Spray.FROND);
    material.setBoolean("Bare", TreeAssetCache.bares(season, appearance));
    return material;
  }

  /** What is set here is shared by the materials that are made afterwards. */
  public Material template() {
    return template;
  }

  /** A material for a technique of {@code Forest.j3md}. It can be used after {@link #prepare}. */
  public Material material(String technique) {
    Material material = new Material(template.getMaterialDef());
    template
        .getParams()
        .forEach(param -> material.setParam(param.getName(), param.getVarType(), param.getValue()));
    RenderState state = material.getAdditionalRenderState();
    if (!SOLID.contains(technique)) {
      state.setFaceCullMode(RenderState.FaceCullMode.Off);
    }
    if (technique.endsWith("Depth")) {
      material.clearParam("ShadowMap");
      material.setBoolean("DepthOnly", true);
    }
    drafts.add(new Unready(material, technique));
    return material;
  }

  /** Hands the materials made so far to the render thread, once their makers are done with them. */
  public void publish() {
    unready.addAll(drafts);
    drafts.clear();
  }

  public boolean ready() {
    return unready.isEmpty();
  }

  /**
   * Finishes published materials, which takes the renderer and the kind of target that it draws on.
   */
  public void prepare(RenderManager renderer, boolean multisampled) {
    sharpenSlantedTextures();
    for (Unready next = unready.poll(); next != null; next = unready.poll()) {
      next.material().setBoolean("Multisampled", multisampled);
      next.material().selectTechnique(next.technique(), renderer);
    }
  }

  /** A texture that repeats. */
  public Texture2D tiled(List<Pixels> mipmaps) {
    return repeating(new Texture2D(Images.of(mipmaps)));
  }

  /** The mipmaps of textures of one size that repeat, as the layers of one array. */
  public TextureArray layered(List<List<Pixels>> layers) {
    return repeating(new TextureArray(layers.stream().map(Images::of).toList()));
  }

  /** A texture that ends at its edges. */
  public Texture2D clamped(List<Pixels> mipmaps) {
    return mipmapped(new Texture2D(Images.of(mipmaps)));
  }

  /** Has a texture freed with the others. */
  public <T extends Texture> T own(T texture) {
    textures.add(texture);
    return texture;
  }

  /** Frees one texture ahead of the others. */
  public void free(Texture texture) {
    textures.remove(texture);
    texture.getImage().dispose();
  }

  public void dispose() {
    textures.forEach(texture -> texture.getImage().dispose());
    textures.clear();
  }

  /** Software renderers take minutes a frame over anisotropic filtering, so get none. */
  private void sharpenSlantedTextures() {
    boolean software = Gpu.isSoftware();
    for (Texture texture : textures) {
      if (texture.getWrap(Texture.WrapAxis.S) == Texture.WrapMode.Repeat) {
        texture.setAnisotropicFilter(software ? 1 : 4 << budget.grade());
      }
    }
  }

  private <T extends Texture> T repeating(T texture) {
    texture.setWrap(Texture.WrapMode.Repeat);
    return mipmapped(texture);
  }

  private <T extends Texture> T mipmapped(T texture) {
    texture.setMinFilter(
        budget.grade() == 0
            ? Texture.MinFilter.BilinearNearestMipMap
            : Texture.MinFilter.Trilinear);
    return own(texture);
  }
}
