package dev.understory.scene.outdoor;

import com.jme3.asset.AssetManager;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.level.Daylight;
import dev.understory.level.Level;
import dev.understory.level.Outdoors;
import dev.understory.level.Pipeline;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.scene.Quality;
import dev.understory.scene.outdoor.trees.TreeInstances;
import dev.understory.scene.outdoor.trees.TreeMaterials;
import dev.understory.scene.outdoor.trees.TreeParts;
import dev.understory.scene.outdoor.trees.UniqueTreeRenderer;
import dev.understory.scene.outdoor.trees.UniqueTreeRenderer.UniqueTree;
import dev.understory.scene.render.Scenery;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of trees that turn on a meadow, in the forest's own light and materials. */
public final class TreeTurntable implements Scenery {
  /**
   * The way to face the row with the sun behind one's shoulder, in radians clockwise from north.
   */
  public static final float HEADING = 0.55f;

  private static final int POINTS = 129;
  private static final float CELL = 16;
  private static final float RADIANS_A_SECOND = 0.3f;
  private static final List<String> MEADOW =
      List.of(
          "terrain.lakes=false",
          "terrain.water_level=-100",
          "undergrowth.placer=random",
          "undergrowth.density=22000",
          "undergrowth.species=grass",
          "undergrowth.ecology=0");

  /** The forest around the meadow begins about so many metres from the middle. */
  private static final float EDGE = 190;

  private static final int EDGE_TREES = 3500;

  /** The luck with which the shaders leave a tree its own shape and colour. */
  private static final float PLAIN = 0.5f;

  /** A tree that is so many metres high, and stands so many to the right of the middle. */
  public record Exhibit(TreeMesh mesh, float height, float offset) {}

  private final Landscape land;
  private final OutdoorScenery meadow;
  private @Nullable TreeTextures textures;
  private @Nullable TreeMaterials materials;
  private List<UniqueTree> row = List.of();
  private float turned;
  private boolean turning = true;

  /** A meadow with nothing on show. Build it on a background thread. */
  public TreeTurntable(AssetManager assets, Quality quality, Work work) {
    Level level = new Level("meadow", 1).with(MEADOW);
    Site site = Pipeline.site(level, valley(), work);
    land = site.landscape();
    Outdoors outdoors = Pipeline.outdoors(level, site, edge(land.ground(), level.stream("edge")));
    meadow = new OutdoorScenery(assets, outdoors, Daylight.USUAL, quality, work);
  }

  public Landscape land() {
    return land;
  }

  /** The ground at the middle of the row. */
  public Vector3f middle() {
    Area area = land.ground().area();
    return new Vector3f(area.centreX(), 0, area.centreZ());
  }

  /** Shows these trees in place of the last. */
  public void show(TreeTextures newTextures, List<Exhibit> exhibits) {
    if (materials == null || !newTextures.equals(textures)) {
      if (materials != null) {
        materials.dispose();
      }
      textures = newTextures;
      materials = new TreeMaterials(newTextures, meadow.shared);
    }
    Vector3f middle = middle();
    row = new ArrayList<>();
    for (Exhibit tree : exhibits) {
      float x = middle.x + tree.offset() * FastMath.cos(HEADING);
      float z = middle.z + tree.offset() * FastMath.sin(HEADING);
      float[] numbers = {x, middle.y, z, tree.height(), turned, 0, PLAIN, 2 * tree.mesh().reach()};
      row.add(new UniqueTree(numbers, List.of(TreeParts.of(tree.mesh())), materials));
    }
    meadow.trees.exhibitBeside(new UniqueTreeRenderer(row, meadow.shared));
  }

  public boolean turning() {
    return turning;
  }

  public void setTurning(boolean turning) {
    this.turning = turning;
  }

  @Override
  public void attach(RenderManager renderer, ViewPort view) {
    meadow.attach(renderer, view);
  }

  @Override
  public void update(float seconds) {
    if (turning) {
      turned = (turned + RADIANS_A_SECOND * seconds) % FastMath.TWO_PI;
      row.forEach(tree -> tree.numbers[TreeInstances.HEADING] = turned);
      meadow.trees.moved();
    }
    meadow.update(seconds);
  }

  @Override
  public boolean settled() {
    // The shadows of trees that turn are never done, so they are not waited for.
    return meadow.trees.settled();
  }

  @Override
  public void dispose() {
    meadow.dispose();
  }

  /** Pines and spruces all round, thinning out with distance and leaving bays. */
  private static Stand edge(HeightField ground, Rng rng) {
    Area area = ground.area();
    List<Tree> trees = new ArrayList<>();
    for (int id = 0; id < EDGE_TREES; id++) {
      float bearing = FastMath.TWO_PI * (float) rng.nextDouble();
      float bay = 1.2f + 0.2f * FastMath.sin(5 * bearing) * FastMath.cos(3 * bearing);
      float range = EDGE * bay + 600 * FastMath.sqr((float) rng.nextDouble());
      float x = area.centreX() + range * FastMath.sin(bearing);
      float z = area.centreZ() + range * FastMath.cos(bearing);
      float height = 12 + 10 * (float) rng.nextDouble();
      String species = id % 3 == 0 ? "norway-spruce" : "scots-pine";
      trees.add(new Tree(id, species, x, ground.heightAt(x, z), z, 0, 1, height, height / 7));
    }
    return new Stand(area, trees);
  }

  /** Level ground, with low hills far enough off to leave the trees against the sky. */
  private static HeightField valley() {
    float[] heights = new float[POINTS * POINTS];
    for (int i = 0; i < heights.length; i++) {
      int row = i / POINTS;
      float x = CELL * (i % POINTS - (POINTS - 1) / 2f);
      float z = CELL * (row - (POINTS - 1) / 2f);
      float rise = FastMath.saturate((FastMath.sqrt(x * x + z * z) - 300) / 600);
      float hills =
          1.2f + FastMath.sin(x / 170) * FastMath.cos(z / 230) + 0.3f * FastMath.sin((x + z) / 71);
      heights[i] = 26 * rise * rise * (3 - 2 * rise) * hills;
    }
    return new HeightField(POINTS, POINTS, CELL, heights);
  }
}
