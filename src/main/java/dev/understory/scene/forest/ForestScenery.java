package dev.understory.scene.forest;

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
import dev.understory.scene.Rock;
import dev.understory.scene.Scenery;
import dev.understory.scene.Walker;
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
public final class ForestScenery implements Scenery {
  private static final String STAGE = "Dressing the forest";
  private static final float NEAR = 0.2f;
  private static final float LEAST_FAR = 7000;
  private static final float GREATEST_FAR = 40_000;

  final Palette palette;
  private final Shadows shadows;
  private final Mirror mirror;
  private final Ground ground;
  final Trees trees;
  private final FlyingSeeds seeds;
  private final Breeze breeze;
  private final Outcrop outcrop;
  private final Floor floor;
  private final Rings rings;
  private final Layer scene;
  private final float far;
  private @Nullable ViewPort view;
  private @Nullable Passes passes;

  /**
   * All that grows outdoors. Each species' trees are grown from its grammar, unless they are kept
   * from an earlier scenery.
   */
  public ForestScenery(
      AssetManager assets, Outdoors outdoors, Daylight daylight, Quality quality, Work work) {
    this(new Palette(assets, Budget.of(quality), daylight), outdoors, work);
  }

  ForestScenery(Palette palette, Outdoors outdoors, Work work) {
    Landscape land = outdoors.landscape();
    work.report(STAGE, 0);
    Relief relief = new Relief(land.ground());
    Area area = land.ground().area();
    far = FastMath.clamp(2.5f * Math.max(area.width(), area.depth()), LEAST_FAR, GREATEST_FAR);
    this.palette = palette;
    palette.air.set(0, far, Math.max(land.ground().min(), land.water().level()), 0);
    palette.shared().setTexture("Clouds", palette.tiled(Stock.clouds(work)));
    new Survey(land, work).share(palette);
    shadows = new Shadows(palette, relief);
    Canopy canopy = new Canopy(palette);

    work.report(STAGE, 0.15);
    Material seen = palette.material("Ground");
    Material mirrored = palette.material("Ground");
    Texture tiles = palette.layered(Stock.tiles(work));
    seen.setTexture("Tiles", tiles);
    mirrored.setTexture("Tiles", tiles);
    mirrored.setBoolean("Mirrored", true);
    mirrored.setInt("Quality", 0);
    mirror = new Mirror(land, palette, seen);
    ground = new Ground(relief, palette.budget, far, seen, mirrored);

    work.report(STAGE, 0.45);
    trees = new Trees(palette, canopy, shadows, area, outdoors.stand(), work);
    work.report(STAGE, 0.9);
    seeds = new FlyingSeeds(palette);
    breeze = new Breeze(relief, palette);
    outcrop = new Outcrop(palette);
    rings = new Rings(palette);
    Layer sky = new Sky(palette);
    Layer sunbeams = new Sunbeams(palette);
    floor = new Floor(outdoors.undergrowth(), relief, palette, tiles, work);
    // The floor comes before the ground, which is dear to shade and mostly hidden by it.
    scene = new Layers(List.of(floor, outcrop, ground, trees, seeds, breeze, sky, sunbeams, rings));
    palette.publish();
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
          .forEach(grammar -> Stock.trees(grammar, daylight.season(), work));
    }
    Stock.tiles(work);
    Stock.cover(work);
    Rock.mipmaps();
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
    passes = new Passes(renderer, newView, palette, shadows, mirror, scene);
    newView.addProcessor(passes);
  }

  @Override
  public void update(float seconds) {
    palette.air.x += seconds;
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
    palette.dispose();
  }
}
