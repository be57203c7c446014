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
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Stand;
import dev.understory.forest.WindSnapshot;
import dev.understory.mesh.TriangleMesh;
import dev.understory.mesh.texture.GroundTexture;
import dev.understory.mesh.texture.Pixels;
import dev.understory.scene.Quality;
import dev.understory.scene.Scenery;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A landscape and its forest on a late afternoon. Build it on a background thread; all its methods
 * are for the render thread. Its shaders write display values, so leave gamma correction off.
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
  private final Layer scene;
  private final float far;
  private @Nullable ViewPort view;
  private @Nullable Passes passes;

  /**
   * Paints the textures, and grows a set of trees for each species from the grammar of its name.
   */
  public ForestScenery(
      AssetManager assets, Landscape land, Stand stand, Quality quality, Work work) {
    work.report(STAGE, 0);
    Relief relief = new Relief(land.ground());
    Area area = land.ground().area();
    far = FastMath.clamp(2.5f * Math.max(area.width(), area.depth()), LEAST_FAR, GREATEST_FAR);
    palette = new Palette(assets, Budget.of(quality));
    palette.air.set(0, far, Math.max(land.ground().min(), land.water().level()), 0);
    palette.shared().setTexture("Clouds", palette.tiled(GroundTexture.clouds()));
    new Survey(land).share(palette);
    shadows = new Shadows(palette, relief);
    Canopy canopy = new Canopy(palette);

    work.report(STAGE, 0.15);
    Material seen = palette.material("Ground");
    Material mirrored = palette.material("Ground");
    Texture tiles = paintTiles(palette, work);
    seen.setTexture("Tiles", tiles);
    mirrored.setTexture("Tiles", tiles);
    mirrored.setBoolean("Mirrored", true);
    mirrored.setInt("Quality", 0);
    mirror = new Mirror(land, palette, seen);
    ground = new Ground(relief, palette.budget, far, seen, mirrored);
    ground.follow(new Vector3f(land.start().x(), land.start().y(), land.start().z()));

    work.report(STAGE, 0.45);
    trees = new Trees(palette, canopy, shadows, stand, work);
    work.report(STAGE, 0.9);
    seeds = new FlyingSeeds(palette);
    breeze = new Breeze(relief, palette);
    outcrop = new Outcrop(palette);
    Layer undergrowth = Undergrowth.of(relief, palette, tiles);
    scene =
        new Layers(
            List.of(
                outcrop,
                undergrowth,
                ground,
                trees,
                seeds,
                breeze,
                new Sky(palette),
                new Sunbeams(palette)));
    palette.publish();
    work.report(STAGE, 1);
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
      breeze.update(seconds, view.getCamera().getLocation());
    }
  }

  @Override
  public boolean settled() {
    return trees.settled();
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

  private static Texture paintTiles(Palette palette, Work work) {
    GroundTexture[] kinds = GroundTexture.values();
    Pixels[] tiles = new Pixels[kinds.length];
    work.forEach(kinds.length, i -> tiles[i] = kinds[i].paint());
    return palette.tiled(List.of(tiles));
  }
}
