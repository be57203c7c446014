package dev.understory.forest;

import dev.understory.core.Generator;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;

/** Decides where the trees of a site stand. */
public interface Placer extends Generator {
  /** Checks the settings and begins. The run's snapshots are the forest so far. */
  Run<Stand> start(Site site, Settings settings, Rng rng, Work work);

  /**
   * Begins one tile of a forest that covers its map. The site's sides are no edge of the forest.
   */
  default Run<Stand> startTile(Site site, Settings settings, Rng rng, Work work) {
    return start(site, settings, rng, work);
  }

  /** The metres that it keeps between trees, which are then kept between those of two tiles too. */
  default double leastDistance(Site site, Settings settings) {
    return 0;
  }
}
