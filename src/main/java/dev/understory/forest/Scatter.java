package dev.understory.forest;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;

/** The foliage tutorial's placer: plants throw seeds around them. {@link ScatterRun} runs it. */
public final class Scatter implements Placer {
  public static final Param.Whole STEPS =
      Param.whole("steps", "", 0, 1000, 7, "Generations; it ends sooner if no plant is open");
  public static final Param.Auto STARTS =
      new Param.Auto(
          "starts",
          "per ha",
          0,
          1_000_000,
          "First seeds of each species; auto follows its collider and seeds");
  public static final Param.Auto SPAWNS_PER_STEP =
      new Param.Auto(
          "spawns_per_step",
          "",
          0,
          64,
          "Seeds that an open plant throws; auto is the species' own");
  public static final Param.Auto SCATTER_RADIUS =
      new Param.Auto(
          "scatter_radius", "m", 0.05, 200, "How far it throws them; auto is the species' own");

  @Override
  public String name() {
    return "scatter";
  }

  @Override
  public String help() {
    return "Each plant throws seeds into a disc around it, once";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(STEPS, STARTS, SPAWNS_PER_STEP, SCATTER_RADIUS, StandBuilder.YOUNG);
  }

  @Override
  public ScatterRun start(Site site, Settings settings, Rng rng, Work work) {
    ScatterRun scattering = new ScatterRun(site, settings, rng, work);
    scattering.sowAtRandom(settings.get(STARTS));
    return scattering;
  }

  @Override
  public double leastDistance(Site site, Settings settings) {
    return site.spacing();
  }
}
