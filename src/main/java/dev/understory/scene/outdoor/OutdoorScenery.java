package dev.understory.scene.outdoor;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.core.Work;
import dev.understory.forest.ScatterRun;
import dev.understory.forest.Species;
import dev.understory.forest.Stand;
import dev.understory.level.Daylight;
import dev.understory.level.Outdoors;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.HostShading;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.outdoor.shading.ShadowCascades;
import dev.understory.scene.outdoor.shading.TreeAssetCache;
import dev.understory.scene.outdoor.sky.SeedRenderer;
import dev.understory.scene.outdoor.sky.SkyRenderer;
import dev.understory.scene.outdoor.sky.SunbeamRenderer;
import dev.understory.scene.outdoor.sky.WindRenderer;
import dev.understory.scene.outdoor.terrain.CaveMouthRenderer;
import dev.understory.scene.outdoor.terrain.FarCanopy;
import dev.understory.scene.outdoor.terrain.GroundRenderer;
import dev.understory.scene.outdoor.terrain.TerrainShaderMaps;
import dev.understory.scene.outdoor.trees.CanopyMap;
import dev.understory.scene.outdoor.trees.ExhibitRenderer;
import dev.understory.scene.outdoor.trees.StandRenderer;
import dev.understory.scene.outdoor.undergrowth.RadiusRings;
import dev.understory.scene.outdoor.undergrowth.UndergrowthRenderer;
import dev.understory.scene.outdoor.water.WaterReflection;
import dev.understory.scene.render.Frame;
import dev.understory.scene.render.Gpu;
import dev.understory.scene.render.Illumination;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderLayers;
import dev.understory.scene.render.RenderPass;
import dev.understory.scene.render.RockTile;
import dev.understory.scene.render.SceneContent;
import dev.understory.scene.render.Scenery;
import dev.understory.terrain.Landscape;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A landscape and all that grows on it, in one season. */
public final class OutdoorScenery implements Scenery {
  private static final String STAGE = "Dressing the forest";
  private static final float NEAR = 0.2f;

  /**
   * The anchor of the shaders is a multiple of this, in metres, and at most this far from the eye.
   */
  private static final float ANCHOR_STEP = 4096;

  private final Stand ownStand;
  private final MirroredHeightField terrain;
  private final Camera anchoredEye = new Camera(1, 1);
  private final Vector3f onMap = new Vector3f();
  private final Vector3f roundedEye = new Vector3f();
  private final Vector3f eyeRemainder = new Vector3f();
  private final ForestMaterials shared;
  private final TerrainShaderMaps maps;
  private final ShadowCascades shadows;
  private final HostShading hostShading;
  private final WaterReflection reflection;
  private final GroundRenderer ground;
  private final Material groundMaterial;
  private final StandRenderer trees;
  private final ExhibitRenderer exhibits;
  private final SeedRenderer seeds;
  private final WindRenderer wind;
  private final SkyRenderer sky;
  private final CaveMouthRenderer mouth;
  private final UndergrowthRenderer undergrowth;
  private final RadiusRings rings;
  private final RenderLayer solid;
  private final RenderLayer overlaid;
  private final float far;
  private double hour;
  private boolean groundShown = true;
  private boolean waterShown = true;
  private SceneContent.@Nullable Garden garden;

  /**
   * Each species' trees are grown from its grammar, unless they are kept from an earlier scenery.
   */
  public OutdoorScenery(
      AssetManager assets, Outdoors outdoors, Daylight daylight, RenderBudget budget, Work work) {
    work.report(STAGE, 0);
    Landscape land = outdoors.landscape();
    terrain = new MirroredHeightField(land.surface());
    far = Atmosphere.far(land);
    ownStand = outdoors.stand();
    hour = daylight.hour();
    shared = new ForestMaterials(assets, budget, daylight);
    Atmosphere.describe(outdoors, shared.template());
    shared.template().setFloat("Sinking", terrain.sinks() ? 1 : 0);
    shared.template().setTexture("Clouds", shared.tiled(TreeAssetCache.clouds(work)));
    maps =
        new TerrainShaderMaps(
            land,
            outdoors.forest().coversMap() ? new FarCanopy(outdoors) : null,
            shared,
            far,
            work);
    shadows = new ShadowCascades(shared, terrain, outdoors.forest().coversMap());
    CanopyMap canopy = new CanopyMap(shared);
    work.report(STAGE, 0.15);
    Texture tiles = shared.layered(TreeAssetCache.tiles(work));
    GroundRenderer.Materials soil = GroundRenderer.Materials.of(shared, tiles);
    reflection = new WaterReflection(maps, shared, List.of(soil.seen(), soil.water()));
    ground = new GroundRenderer(terrain, budget, far, soil);
    groundMaterial = soil.seen();
    work.report(STAGE, 0.45);
    trees = new StandRenderer(shared, canopy, shadows, outdoors, work);
    work.report(STAGE, 0.9);
    hostShading = new HostShading(shared, shadows);
    exhibits = new ExhibitRenderer(shared, shadows);
    seeds = new SeedRenderer(shared);
    wind = new WindRenderer(terrain, shared);
    mouth = new CaveMouthRenderer(shared);
    rings = new RadiusRings(shared);
    sky = new SkyRenderer(shared);
    undergrowth = new UndergrowthRenderer(outdoors.undergrowth(), terrain, shared, tiles, work);
    // The undergrowth comes before the ground, which is dear to shade and mostly hidden by it.
    solid =
        new RenderLayers(List.of(undergrowth, mouth, ground, exhibits, trees, seeds, wind, sky));
    overlaid = new RenderLayers(List.of(new SunbeamRenderer(shared), rings));
    shared.publish();
    work.report(STAGE, 1);
  }

  /**
   * Paints and grows what a scenery of these species will need, which may be done while its forest
   * is being sown.
   */
  public static void preload(List<Species> flora, Daylight daylight, Work work) {
    for (Species species : flora) {
      species.grammars().forEach(grammar -> TreeAssetCache.trees(grammar, daylight.season(), work));
    }
    TreeAssetCache.tiles(work);
    TreeAssetCache.cover(work);
    RockTile.mipmaps();
  }

  /** Lays the ground and its plants round an eye. This is for the thread that built the scenery. */
  public void expect(Vector3f eye, Work work) {
    ground.expect(eye);
    maps.expect(onMap(eye), shared.sun, work);
    trees.expect(onMap(eye), work);
    undergrowth.tiles().prepare(eye, work);
  }

  /**
   * Derives every tree on its own, where trees otherwise share a few models. This is for the thread
   * that built the scenery. Other stands that are shown later share models.
   */
  public void deriveEachTree(Work work) {
    trees.deriveEach(work);
    shared.publish();
  }

  /** Leaves the ground out where a cave opens. This is for the thread that built the scenery. */
  public void openGround(CaveOpening opening) {
    groundMaterial.setVector4("Hole", opening.placeAndHeading());
  }

  /** Adds the rock around a cave's mouth. This is for the thread that built the scenery. */
  public void showMouth(TriangleMesh rock) {
    mouth.show(rock);
  }

  @Override
  public float near() {
    return NEAR;
  }

  @Override
  public float far() {
    return far;
  }

  @Override
  public void update(Camera eye, SceneContent content, float seconds) {
    show(content);
    roundedEye.set(content.roundedEye);
    eyeRemainder.set(content.eyeRemainder);
    Vector3f from = eye.getLocation();
    wind.update(content, from, seconds);
    // These may throw what a job threw, so they come last.
    ground.follow(from);
    trees.update(onMap(from), seconds);
    trees.follow(from);
    undergrowth.tiles().follow(from);
    maps.follow(onMap(from), shared.sun);
  }

  /** The place on the map whose mirror image holds an eye. */
  private Vector3f onMap(Vector3f eye) {
    return onMap.set((float) terrain.foldX(eye.x), eye.y, (float) terrain.foldZ(eye.z));
  }

  /** Keeps the anchor near the eye, and finds the eye's exact place from there. */
  private void anchor(Frame frame) {
    Vector3f anchor = shared.pass.anchor;
    Vector3f eye = frame.eye.getLocation();
    if (Math.max(Math.abs(eye.x - anchor.x), Math.abs(eye.z - anchor.z)) > ANCHOR_STEP) {
      anchor.set(
          ANCHOR_STEP * Math.round(eye.x / ANCHOR_STEP),
          0,
          ANCHOR_STEP * Math.round(eye.z / ANCHOR_STEP));
      shadows.moveAnchor();
    }
    anchoredEye.copyFrom(frame.eye);
    anchoredEye.setLocation(
        anchoredEye
            .getLocation()
            .set(frame.hostEye)
            .subtractLocal(frame.origin.x + anchor.x, frame.origin.y, frame.origin.z + anchor.z)
            .addLocal(frame.hostEye.equals(roundedEye) ? eyeRemainder : Vector3f.ZERO));
  }

  private void show(SceneContent content) {
    shared.frame.setTime(content.time);
    if (hour != content.hour) {
      hour = content.hour;
      shared.setHour(hour);
      shadows.renew();
    }
    if (groundShown != content.ground || waterShown != content.water) {
      groundShown = content.ground;
      waterShown = content.water;
      ground.setVisible(groundShown, waterShown);
      shared.beyondEdge = groundShown;
      shadows.renew();
    }
    sky.setVisible(content.sky);
    trees.show(content.stand == null ? ownStand : content.stand);
    seeds.show(content.seeds);
    exhibits.show(content.exhibition, content.exhibitTurn);
    if (!Objects.equals(garden, content.garden)) {
      List<ScatterRun.Plant> plants = content.garden == null ? List.of() : content.garden.plants();
      undergrowth.showGarden(
          content.garden == null ? null : content.garden.plot(),
          plants.stream().map(ScatterRun.Plant::tree).toList());
      rings.show(content.garden != null && content.garden.radii() ? plants : List.of());
    }
    garden = content.garden;
  }

  @Override
  public void prepare(Frame frame) {
    anchor(frame);
    maps.prepare(frame.renderer.getRenderer(), shared.pass.anchor);
    shared.frame.setView(frame.eye, far);
    shared.frame.setLinearTarget(false);
    shared.prepare(frame.renderer, frame.multisampled, hostShading.shadowMap(frame));
    boolean spare = shadows.cast(frame.renderer, anchoredEye, shared.pass, solid);
    hostShading.cast(frame);
    if (spare && waterShown) {
      reflection.reflect(frame.renderer, anchoredEye, shared.pass, solid);
    }
  }

  @Override
  public void draw(Frame frame) {
    beginView(frame);
    Gpu.setAlphaToCoverage(frame.multisampled);
    solid.draw(frame.renderer, shared.pass);
    Gpu.setAlphaToCoverage(false);
  }

  @Override
  public void shade(Frame frame, List<Geometry> models) {
    beginView(frame);
    hostShading.shade(frame, models);
  }

  @Override
  public void drawOver(Frame frame) {
    beginView(frame);
    if (waterShown && (frame.host.any() || !groundShown)) {
      ground.drawWater(frame.renderer, shared.pass);
    }
    overlaid.draw(frame.renderer, shared.pass);
  }

  private void beginView(Frame frame) {
    shared.frame.setLinearTarget(frame.linear);
    shared.pass.begin(
        RenderPass.Purpose.VIEW, anchoredEye.getViewProjectionMatrix(), anchoredEye.getLocation());
  }

  @Override
  public Illumination illumination() {
    return shared.illumination();
  }

  @Override
  public boolean prepared() {
    return shadows.begun();
  }

  @Override
  public boolean supplied() {
    return ground.settled() && trees.supplied() && undergrowth.tiles().settled() && maps.settled();
  }

  @Override
  public boolean settled() {
    return supplied() && trees.settled() && shadows.settled();
  }

  @Override
  public void dispose() {
    solid.dispose();
    maps.dispose();
    overlaid.dispose();
    shadows.dispose();
    hostShading.dispose();
    reflection.dispose();
    shared.dispose();
  }
}
