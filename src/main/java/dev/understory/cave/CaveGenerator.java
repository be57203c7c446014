package dev.understory.cave;

import dev.understory.core.Generator;
import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;

/**
 * Digs a grid. {@link Caves#start} runs one, and then connects and checks what it dug. The outer
 * ring of a generated grid is never dug.
 */
public interface CaveGenerator extends Generator {
  Param.Whole WIDTH = Param.whole("width", "cells", 8, Limits.CAVE_SIDE, 64, "Size west to east");
  Param.Whole HEIGHT =
      Param.whole("height", "cells", 8, Limits.CAVE_SIDE, 64, "Size north to south");
  Param.Auto MIN_FLOOR =
      new Param.Auto(
          "min_floor",
          "%",
          0,
          100,
          "A cave with less floor is dug again, and at last refused; auto tries for 50 and only"
              + " warns");

  /** Starts to dig. The same settings and stream give the same grid. */
  Run<CaveGrid> start(Settings settings, Rng rng, Work work);
}
