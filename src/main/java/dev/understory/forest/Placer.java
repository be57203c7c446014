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
}
