package dev.understory.forest;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;

/** Leaves the ground bare, for looking at a terrain by itself. */
public final class NoTrees implements Placer {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String help() {
    return "No plants";
  }

  @Override
  public List<Param<?>> params() {
    return List.of();
  }

  @Override
  public Run<Stand> start(Site site, Settings settings, Rng rng, Work work) {
    return Run.finished(new Stand(site.area(), List.of()));
  }
}
