package dev.understory.scene.forest;

import com.jme3.asset.AssetManager;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.scene.Quality;
import dev.understory.scene.Scenery;
import dev.understory.scene.forest.Specimens.Specimen;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of trees that turn on a meadow, in the forest's own light and materials. */
public final class Turntable implements Scenery {
  /**
   * The way to face the row with the sun behind one's shoulder, in radians clockwise from north.
   */
  public static final float HEADING = 0.55f;

  private static final int POINTS = 129;
  private static final float CELL = 16;
  private static final float RADIANS_A_SECOND = 0.3f;

  /** The luck with which the shaders leave a tree its own shape and colour. */
  private static final float PLAIN = 0.5f;

  /** A tree that is so many metres high, and stands so many to the right of the middle. */
  public record Exhibit(TreeMesh mesh, float height, float offset) {}

  private final Landscape land;
  private final ForestScenery meadow;
  private @Nullable TreeTextures textures;
  private @Nullable TreeMaterials materials;
  private List<Specimen> row = List.of();
  private float turned;
  private boolean turning = true;

  /** An empty meadow. Build it on a background thread. */
  public Turntable(AssetManager assets, Quality quality, Work work) {
    HeightField field = valley();
    Settings dry =
        Settings.DEFAULTS.with(Landscape.LAKES, false).withText(Landscape.WATER_LEVEL, "-100");
    land = Landscape.of(field, dry, new Rng(1), work);
    meadow = new ForestScenery(assets, land, new Stand(field.area(), List.of()), quality, work);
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
      materials = new TreeMaterials(newTextures, meadow.palette);
    }
    Vector3f middle = middle();
    row = new ArrayList<>();
    for (Exhibit tree : exhibits) {
      float x = middle.x + tree.offset() * FastMath.cos(HEADING);
      float z = middle.z + tree.offset() * FastMath.sin(HEADING);
      float[] numbers = {x, middle.y, z, tree.height(), turned, 0, PLAIN, 2 * tree.mesh().reach()};
      row.add(new Specimen(numbers, List.of(TreeParts.of(tree.mesh())), materials));
    }
    meadow.trees.exhibit(new Specimens(row, meadow.palette));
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
      row.forEach(tree -> tree.numbers[Planting.HEADING] = turned);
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
