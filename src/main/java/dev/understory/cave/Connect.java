package dev.understory.cave;

import dev.understory.core.Rng;
import dev.understory.core.Work;

/** What is done about floor that cannot be reached from other floor. */
public enum Connect {
  /** Passages are dug between the regions. */
  TUNNEL,
  /** All but the largest region are filled in. */
  KEEP_LARGEST,
  /** Nothing. */
  NONE;

  CaveGrid apply(CaveGrid grid, Rng rng, Work work) {
    return switch (this) {
      case TUNNEL -> Tunnels.dig(grid, rng, work);
      case KEEP_LARGEST -> new Regions(grid).largest();
      case NONE -> grid;
    };
  }
}
