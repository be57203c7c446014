package dev.understory.app;

import com.jme3.asset.AssetManager;
import dev.understory.core.Work;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.forest.FirstView;

/** What a place is built with, on a background thread. */
record Visit(AssetManager assets, Quality quality, Work work) {
  /** The place where a world begins. */
  Place entranceOf(World world) {
    Expedition expedition = new Expedition(world);
    return world.outdoors().isPresent()
        ? new ForestPlace(expedition, FirstView.of(world.outdoors().get()), this)
        : new CavePlace(expedition, 0, CavePlace.Entry.FROM_ABOVE, this);
  }
}
