package dev.understory.jme;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import dev.understory.cave.volume.Cave;
import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.forest.Site;
import dev.understory.level.Daylight;
import dev.understory.level.OpenCave;
import dev.understory.level.Outdoors;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.Quality;
import dev.understory.scene.cave.CaveScenery;
import dev.understory.scene.cave.OpenCaveScenery;
import dev.understory.scene.outdoor.OutdoorScenery;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.render.SceneContent;
import dev.understory.scene.render.Scenery;
import java.util.Optional;

/**
 * All that a {@link Scenery} is built from. What can change without a new one is {@link
 * SceneContent}.
 */
record SceneryRecipe(
    World world, Quality quality, Daylight.Season season, boolean underground, boolean cutAway) {
  /** Builds it for an eye, in the world's own coordinates. This takes seconds. */
  Scenery build(AssetManager assets, double hour, Vector3f eye, Work work) {
    if (underground) {
      work.report("Growing the crystals", 0);
      Cave cave = WorldLandmarks.cave(world);
      return cutAway
          ? CaveScenery.overview(assets, cave, quality, work)
          : CaveScenery.within(assets, cave, eye, quality, work);
    }
    Outdoors outdoors = world.outdoors().orElseThrow();
    Job<Optional<TriangleMesh>> carving = Job.start(1, unused -> WorldLandmarks.mouth(world));
    OutdoorScenery scenery =
        new OutdoorScenery(
            assets, outdoors, new Daylight(season, hour), RenderBudget.of(quality), work);
    scenery.expect(eye, work);
    if (world.level().settings(Section.FOREST).get(Site.UNIQUE_TREES)) {
      scenery.deriveEachTree(work);
    }
    carving.result().ifPresent(scenery::showMouth);
    Optional<OpenCave> open = OpenCave.of(world);
    if (open.isEmpty()) {
      return scenery;
    }
    scenery.openGround(open.get().opening());
    return new OpenCaveScenery(scenery, open.get(), assets, eye, quality, work);
  }
}
