package dev.understory.app;

import com.jme3.asset.AssetManager;
import dev.understory.core.Work;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.Quality;

/** What a place is built with, on a background thread. */
record Visit(AssetManager assets, Quality quality, Work work) {
  /** The place where a world begins. */
  Place entranceOf(World world) {
    Outdoors outdoors = world.outdoors().orElseThrow();
    return new ForestPlace(world, outdoors.landscape().start(), this);
  }
}
