package dev.understory.app.workshop;

import com.jme3.math.FastMath;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import java.util.ArrayList;
import java.util.List;

/** The workshop's world: level grass in the middle, ringed by forest and low hills. */
final class Meadow {
  private static final int POINTS = 129;
  private static final float CELL = 16;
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

  private Meadow() {}

  static World build(Work work) {
    Level level = new Level("meadow", 1).with(MEADOW);
    Site site = Pipeline.site(level, valley(), work);
    return Pipeline.planted(level, site, edge(site.landscape().ground(), level.stream("edge")));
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
