package dev.understory.app.travel;

import com.jme3.asset.AssetManager;
import dev.understory.app.cave.CavePlace;
import dev.understory.app.cave.VisitedCaves;
import dev.understory.app.forest.ForestPlace;
import dev.understory.core.Work;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.tour.FirstView;

/** What a place is built with, on a background thread. */
public record LoadContext(AssetManager assets, Quality quality, Work work) {
  /** The place where a world begins. */
  public Place entranceOf(World world) {
    VisitedCaves expedition = new VisitedCaves(world);
    return world.outdoors().isPresent()
        ? new ForestPlace(expedition, FirstView.of(world.outdoors().get()), this)
        : new CavePlace(expedition, 0, CavePlace.Entry.FROM_ABOVE, this);
  }
}
