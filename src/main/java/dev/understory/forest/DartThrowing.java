package dev.understory.forest;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import java.util.List;

/** Random points, each rejected within a least distance of an earlier one (Cook 1986). */
public final class DartThrowing implements Placer {
  public static final Param.Auto DISTANCE =
      new Param.Auto(
          "least_distance",
          "m",
          0.01,
          500,
          "Between any two plants; auto follows the species' colliders");
  public static final Param.Auto DARTS =
      new Param.Auto(
          "darts", "per ha", 0, 10_000_000, "Points thrown; auto is enough for a natural stand");

  @Override
  public String name() {
    return "dart-throwing";
  }

  @Override
  public String help() {
    return "Random points that keep a least distance";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(DISTANCE, DARTS, StandBuilder.YOUNG);
  }

  @Override
  public Run<Stand> start(Site site, Settings settings, Rng rng, Work work) {
    Area area = site.area();
    double distance = leastDistance(site, settings);
    double darts = settings.get(DARTS).orElse(6000 / (distance * distance));
    float radius = (float) distance / 2;
    DiscGrid taken = new DiscGrid(area, radius);
    StandBuilder builder = new StandBuilder(site, settings, rng);
    return builder.run(
        Math.round(darts * area.width() * area.depth() / 10_000),
        dart -> {
          float x = (float) rng.between(area.west(), area.east());
          float z = (float) rng.between(area.north(), area.south());
          if (!taken.overlap(x, z, radius) && builder.germinates(x, z)) {
            taken.add(x, z, radius);
            builder.plant(x, z);
          }
        });
  }

  @Override
  public double leastDistance(Site site, Settings settings) {
    return settings.get(DISTANCE).orElse(site.spacing());
  }
}
