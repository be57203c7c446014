package dev.understory.study;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.forest.Placer;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.StandStatistics;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.List;

/** Level, dry ground on which placers are tried, with its start in the middle. */
final class FlatPlot {
  private final Landscape landscape;

  /** A square of at least this side, in metres. */
  FlatPlot(double side) {
    HeightField field = new HeightField(3, 3, (float) side / 2, new float[9]);
    landscape = Landscape.of(field, Settings.DEFAULTS, new Rng(0), Work.unwatched(1));
  }

  /** Runs a placer over the whole plot, on the calling thread. */
  Stand grow(Placer placer, Settings settings, Rng rng) {
    Work work = Work.unwatched(1);
    Site site =
        new Site(
            landscape,
            settings.with(Site.SIZE, Site.SIZE.max()),
            Settings.DEFAULTS,
            List.of(),
            rng.fork("site"));
    return placer.start(site, settings, rng.fork("forest"), work).finish("", work);
  }

  /** The statistics of a window in the middle, which the plot's edge does not thin. */
  static StandStatistics middle(Stand stand, double width, double height) {
    return StandStatistics.of(
        stand,
        new Area((float) -width / 2, (float) -height / 2, (float) width / 2, (float) height / 2));
  }
}
