package dev.understory.app.travel;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import dev.understory.core.Work;
import dev.understory.jme.UnderstoryState;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.physics.Walker;
import dev.understory.terrain.Spot;

/** What a place is built with, on a background thread. */
public record LoadContext(AssetManager assets, Quality quality, Work work) {
  /** Readies the drawing of a world's outdoors or its cave, for a player who arrives at a spot. */
  public UnderstoryState scenery(World world, boolean underground, Spot arrival) {
    UnderstoryState scenery = new UnderstoryState(world);
    scenery.setQuality(quality);
    scenery.setUnderground(underground);
    prepare(scenery, arrival);
    return scenery;
  }

  /** Readies a drawing that is set up already. */
  public void prepare(UnderstoryState scenery, Spot arrival) {
    scenery.prepare(
        assets, new Vector3f(arrival.x(), arrival.y() + Walker.EYE_HEIGHT, arrival.z()), work);
  }
}
