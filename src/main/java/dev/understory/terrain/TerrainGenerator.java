package dev.understory.terrain;

import dev.understory.core.Generator;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;

/** Makes a height field. */
public interface TerrainGenerator extends Generator {
  /** Checks the settings and begins. The run's snapshots are whole fields, coarse at first. */
  Run<HeightField> start(Settings settings, Rng rng, Work work);
}
