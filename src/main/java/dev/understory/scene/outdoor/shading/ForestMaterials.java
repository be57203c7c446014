package dev.understory.scene.outdoor.shading;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureArray;
import dev.understory.level.Daylight;
import dev.understory.lsystem.Appearance;
import dev.understory.mesh.texture.Pixels;
import dev.understory.scene.render.FrameUniforms;
import dev.understory.scene.render.Gpu;
import dev.understory.scene.render.Illumination;
import dev.understory.scene.render.Images;
import dev.understory.scene.render.RenderPass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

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
  public final FrameUniforms frame = new FrameUniforms();
  public final ForestUniforms uniforms = new ForestUniforms();
  public final Daylight.Season season;

  /** Whether the trees go on past the map's edge, as they do where the ground is drawn. */
  public boolean beyondEdge = true;

  private final SkyColors colors;

  private final Material template;
  private final List<Texture> textures = new CopyOnWriteArrayList<>();
  private final List<Unready> drafts = new ArrayList<>();
  private final Queue<Unready> unready = new ArrayDeque<>();

  /** The finished materials. Those of trees that are no longer shown drop out by themselves. */
  private final Set<Material> live = Collections.newSetFromMap(new WeakHashMap<>());

  private boolean multisampled;
  private @Nullable Texture hostShadows;

  private record Unready(Material material, String technique) {}

  public ForestMaterials(AssetManager assets, RenderBudget budget, Daylight daylight) {
    colors = new SkyColors(daylight);
    sun = colors.source;
    season = daylight.season();
    this.budget = budget;
    template = new Material(assets, "materials/Forest.j3md");
    template.setInt("Quality", budget.grade());
    template.setMatrix4("ViewProjection", pass.viewProjection);
    template.setVector3("Eye", pass.anchoredEye);
    template.setVector3("Anchor", pass.anchor);
    template.setVector3("Sun", sun);
    template.setParam("Tones", VarType.Vector3Array, colors.tones);
    template.setInt(
        "Season",
        switch (season) {
          case SUMMER -> 0;
          case AUTUMN -> 1;
          case WINTER -> 2;
        });
    template.setFloat("BeyondEdgeRange", budget.beyondEdgeRange());
    frame.shareWith(template);
    uniforms.shareWith(template);
  }

  /** Moves the sun, and changes the colours of the light with it. */
  public void setHour(double hour) {
    colors.set(new Daylight(season, hour));
  }

  /** The light of the hour, for jME's own materials. */
  public Illumination illumination() {
    return colors.plain;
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
      forShadowMap(material);
    }
    drafts.add(new Unready(material, technique));
    return material;
  }

  /** Makes a material write depth alone, and read no shadows. */
  static void forShadowMap(Material material) {
    material.clearParam("ShadowMap");
    material.setBoolean("DepthOnly", true);
  }

  /** Hands the materials made so far to the render thread, once their makers are done with them. */
  public void publish() {
    unready.addAll(drafts);
    drafts.clear();
  }

  /**
   * Finishes the published materials, and suits all to what is drawn next.
   *
   * @param newHostShadows the depths of the host's models, if any cast a shadow
   */
  public void prepare(
      RenderManager renderer, boolean newMultisampled, @Nullable Texture newHostShadows) {
    if (unready.isEmpty()
        && multisampled == newMultisampled
        && (hostShadows == null) == (newHostShadows == null)) {
      return;
    }
    multisampled = newMultisampled;
    hostShadows = newHostShadows;
    sharpenSlantedTextures();
    for (Unready next = unready.poll(); next != null; next = unready.poll()) {
      next.material().selectTechnique(next.technique(), renderer);
      live.add(next.material());
    }
    for (Material material : live) {
      material.setBoolean("Multisampled", multisampled);
      if (material.getParam("ShadowMap") != null) {
        material.setTexture("HostShadowMap", hostShadows);
      }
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
