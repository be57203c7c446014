package dev.understory.cave.network;

import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;

/** Makes a cave from a centre line. Its grid is only that cave's plan, as seen from above. */
public interface NetworkGenerator extends CaveGenerator {
  /** Starts to trace a cave in one part. The same settings and stream give the same survey. */
  Run<CaveSurvey> trace(Settings settings, Rng rng, Work work);

  @Override
  default Run<CaveGrid> start(Settings settings, Rng rng, Work work) {
    return Run.finished(
        new SurveyFrame(trace(settings, rng, work).finish("Tracing the cave", work)).plan());
  }
}
