package dev.understory.scene.outdoor;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.Texture;
import dev.understory.core.Work;
import dev.understory.forest.ScatterRun;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Species;
import dev.understory.forest.Stand;
import dev.understory.forest.Undergrowth;
import dev.understory.forest.WindSnapshot;
import dev.understory.level.Daylight;
import dev.understory.level.Outdoors;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.Quality;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.outdoor.shading.ShadowCascades;
import dev.understory.scene.outdoor.shading.TreeAssetCache;
import dev.understory.scene.outdoor.sky.SeedRenderer;
import dev.understory.scene.outdoor.sky.SkyRenderer;
import dev.understory.scene.outdoor.sky.SunbeamRenderer;
import dev.understory.scene.outdoor.sky.WindRenderer;
import dev.understory.scene.outdoor.terrain.CaveMouthRenderer;
import dev.understory.scene.outdoor.terrain.GroundRenderer;
import dev.understory.scene.outdoor.terrain.TerrainShaderMaps;
import dev.understory.scene.outdoor.trees.CanopyMap;
import dev.understory.scene.outdoor.trees.StandRenderer;
import dev.understory.scene.outdoor.undergrowth.RadiusRings;
import dev.understory.scene.outdoor.undergrowth.UndergrowthRenderer;
import dev.understory.scene.outdoor.water.WaterReflection;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderLayers;
import dev.understory.scene.render.RockTile;
import dev.understory.scene.render.Scenery;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A landscape and its forest in some season and hour. Build it on a background thread; all its
 * methods are for the render thread. Its shaders write display values, so leave gamma correction
 * off.
 */
public final class OutdoorScenery implements Scenery {
  private static final String STAGE = "Dressing the forest";
  private static final float NEAR = 0.2f;
  private static final float LEAST_FAR = 7000;
  private static final float GREATEST_FAR = 40_000;

  final ForestMaterials shared;
  private final ShadowCascades shadows;
  private final WaterReflection mirror;
  private final GroundRenderer ground;
  final StandRenderer trees;
  private final SeedRenderer seeds;
  private final WindRenderer breeze;
  private final CaveMouthRenderer outcrop;
  private final UndergrowthRenderer floor;
  private final RadiusRings rings;
  private final RenderLayer scene;
  private final float far;
  private @Nullable ViewPort view;
  private @Nullable OutdoorPasses passes;

  /**
   * All that grows outdoors. Each species' trees are grown from its grammar, unless they are kept
   * from an earlier scenery.
   */
  public OutdoorScenery(
      AssetManager assets, Outdoors outdoors, Daylight daylight, Quality quality, Work work) {
    this(new ForestMaterials(assets, RenderBudget.of(quality), daylight), outdoors, work);
  }

  OutdoorScenery(ForestMaterials shared, Outdoors outdoors, Work work) {
    Landscape land = outdoors.landscape();
    work.report(STAGE, 0);
    MirroredHeightField terrain = new MirroredHeightField(land.ground());
    Area area = land.ground().area();
    far = FastMath.clamp(2.5f * Math.max(area.width(), area.depth()), LEAST_FAR, GREATEST_FAR);
    this.shared = shared;
    shared.air.set(0, far, Math.max(land.ground().min(), land.water().level()), 0);
    shared.template().setTexture("Clouds", shared.tiled(TreeAssetCache.clouds(work)));
    new TerrainShaderMaps(land, work).share(shared);
    shadows = new ShadowCascades(shared, terrain);
    CanopyMap canopy = new CanopyMap(shared);

    work.report(STAGE, 0.15);
    Material seen = shared.material("Ground");
    Material mirrored = shared.material("Ground");
    Texture tiles = shared.layered(TreeAssetCache.tiles(work));
    seen.setTexture("Tiles", tiles);
    mirrored.setTexture("Tiles", tiles);
    mirrored.setBoolean("Mirrored", true);
    mirrored.setInt("Quality", 0);
    mirror = new WaterReflection(land, shared, seen);
    ground = new GroundRenderer(terrain, shared.budget, far, seen, mirrored);

    work.report(STAGE, 0.45);
    trees = new StandRenderer(shared, canopy, shadows, area, outdoors.stand(), work);
    work.report(STAGE, 0.9);
    seeds = new SeedRenderer(shared);
    breeze = new WindRenderer(terrain, shared);
    outcrop = new CaveMouthRenderer(shared);
    rings = new RadiusRings(shared);
    RenderLayer sky = new SkyRenderer(shared);
    RenderLayer sunbeams = new SunbeamRenderer(shared);
    floor = new UndergrowthRenderer(outdoors.undergrowth(), terrain, shared, tiles, work);
    // The floor comes before the ground, which is dear to shade and mostly hidden by it.
    scene =
        new RenderLayers(
            List.of(floor, outcrop, ground, trees, seeds, breeze, sky, sunbeams, rings));
    shared.publish();
    work.report(STAGE, 1);
  }

  /**
   * Paints and grows what a scenery of these species will need, which may be done while its forest
   * is being sown.
   */
  public static void prepare(List<Species> flora, Daylight daylight, Work work) {
    for (Species species : flora) {
      Stream.concat(
              species.prototypes().stream().map(Species.Prototype::grammar),
              Stream.of(species.snag()))
          .filter(grammar -> !grammar.isEmpty())
          .forEach(grammar -> TreeAssetCache.trees(grammar, daylight.season(), work));
    }
    TreeAssetCache.tiles(work);
    TreeAssetCache.cover(work);
    RockTile.mipmaps();
  }

  /** Lays the ground and its plants round a spot. Call it before {@link #attach}, or not at all. */
  public void expect(Spot arrival, Work work) {
    Vector3f eye = new Vector3f(arrival.x(), arrival.y() + Walker.EYE_HEIGHT, arrival.z());
    ground.follow(eye);
    floor.tiles().prepare(eye, work);
  }

  /**
   * Derives every tree on its own, where trees otherwise share a few models. Call it on the thread
   * that built this, before {@link #attach}. Other stands that are shown later share models.
   */
  public void deriveEachTree(Work work) {
    trees.deriveEach(work);
  }

  /** Shows these trees in place of the last, a frame or two from now. It can be called often. */
  public void showTrees(Stand stand) {
    trees.show(stand);
  }

  /** Adds the rock around a cave's mouth. Call it at most once, before {@link #attach}. */
  public void showMouth(TriangleMesh rock) {
    outcrop.show(rock);
  }

  /**
   * Shows these plants on a plot in place of its undergrowth, with or without their radii. The
   * plot's edges lie on multiples of a quarter of {@link Undergrowth#TILE}.
   */
  public void showGarden(Area plot, List<ScatterRun.Plant> plants, boolean radii) {
    floor.showGarden(plot, plants.stream().map(ScatterRun.Plant::tree).toList());
    rings.show(radii ? plants : List.of());
  }

  /** Gives the plot back to the undergrowth. */
  public void hideGarden() {
    floor.showGarden(null, List.of());
    rings.show(List.of());
  }

  /** Shows these seeds in place of the last. */
  public void showSeeds(SeedSnapshot snapshot) {
    seeds.show(snapshot);
  }

  /** Sways the plants in this wind, and shows its zones as arrows or not. */
  public void showWind(WindSnapshot wind, boolean arrows) {
    breeze.show(wind, arrows);
  }

  @Override
  public void attach(RenderManager renderer, ViewPort newView) {
    view = newView;
    Camera camera = newView.getCamera();
    camera.setFrustumPerspective(camera.getFov(), camera.getAspect(), NEAR, far);
    newView.setClearFlags(true, true, true);
    passes = new OutdoorPasses(renderer, newView, shared, shadows, mirror, scene);
    newView.addProcessor(passes);
  }

  @Override
  public void update(float seconds) {
    shared.air.x += seconds;
    trees.update();
    if (view != null) {
      ground.follow(view.getCamera().getLocation());
      trees.follow(view.getCamera().getLocation());
      floor.tiles().follow(view.getCamera().getLocation());
      breeze.update(seconds, view.getCamera().getLocation());
    }
  }

  @Override
  public boolean settled() {
    return supplied() && shadows.settled();
  }

  @Override
  public boolean presentable() {
    return supplied() && shadows.begun();
  }

  /** Whether nothing is being made in the background. */
  boolean supplied() {
    return trees.settled() && floor.tiles().settled();
  }

  @Override
  public void dispose() {
    if (view != null && passes != null) {
      view.removeProcessor(passes);
    }
    view = null;
    scene.dispose();
    shadows.dispose();
    mirror.dispose();
    shared.dispose();
  }
}
