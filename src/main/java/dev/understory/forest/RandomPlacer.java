package dev.understory.forest;

import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import java.util.List;

/** The L-system report's placing: uniform inside a margin, with five tries for a valid spot. */
public final class RandomPlacer implements Placer {
  public static final Param.Auto DENSITY =
      new Param.Auto(
          "density",
          "per ha",
          0,
          1_000_000,
          "Plants to place; auto follows the species' colliders");
  public static final Param.Real MARGIN =
      Param.real("margin", "m", 0, 1000, 0, "Kept free along the sides of the area");

  private static final int TRIES = 5;

  @Override
  public String name() {
    return "random";
  }

  @Override
  public String help() {
    return "Uniformly at random, whatever stands near";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(DENSITY, MARGIN, StandBuilder.YOUNG);
  }

  @Override
  public Run<Stand> start(Site site, Settings settings, Rng rng, Work work) {
    Area area = site.area();
    double margin = settings.get(MARGIN);
    double inner = Math.max(0, area.width() - 2 * margin) * Math.max(0, area.depth() - 2 * margin);
    double density = settings.get(DENSITY).orElse(2400 / (site.spacing() * site.spacing()));
    long count = Math.round(density * inner / 10_000);
    Limits.checkTrees(count);
    StandBuilder builder = new StandBuilder(site, settings, rng);
    return builder.run(
        count,
        plant -> {
          for (int attempt = 0; attempt < TRIES; attempt++) {
            float x = (float) rng.between(area.west() + margin, area.east() - margin);
            float z = (float) rng.between(area.north() + margin, area.south() - margin);
            if (builder.germinates(x, z)) {
              builder.plant(x, z);
              return;
            }
          }
        });
  }

  @Override
  public Run<Stand> startTile(Site site, Settings settings, Rng rng, Work work) {
    return start(site, settings.with(MARGIN, 0.0), rng, work);
  }
}
