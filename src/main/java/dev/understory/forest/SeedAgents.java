package dev.understory.forest;

import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;

/** The thesis's forest: one tree, whose wind-blown seeds become more. {@link Sowing} runs it. */
public final class SeedAgents implements Placer {
  public static final Param.Real DURATION =
      Param.real("duration", "s", 0, 100_000, 480, "Simulated time that the forest gets");
  public static final Param.Whole MAX_SEEDS =
      Param.whole("max_seeds", "", 1, Limits.SEEDS_IN_FLIGHT, 6500, "Most seeds in flight at once");
  public static final Param.Real LIFETIME =
      Param.real("lifetime", "s", 1, 100_000, 320, "Age at which a Scots pine dies");
  public static final Param.Real LIFETIME_SPREAD =
      Param.real("lifetime_spread", "", 0, 0.9, 0.4, "Share by which a lifetime varies either way");
  public static final Param.Real DEAD_ZONE =
      Param.real("dead_zone", "m", 0, 500, 3, "No seed germinates this near a tree");
  public static final Param.Real RANGE =
      Param.real("range", "m", 0, 1000, 4.5, "Distance from a tree at which every seed germinates");
  public static final Param.Real GROWTH_TIME =
      Param.real("growth_time", "s", 0.2, 10_000, 36, "Age at which a tree is fully grown");
  public static final Param.Real COMPETITION =
      Param.real(
          "competition",
          "",
          0,
          4,
          0.6,
          "How much a larger crown slows and shortens a smaller one's life");
  public static final Param.Real SNAG_TIME =
      Param.real("snag_time", "s", 0, 10_000, 16, "How long a dead tree stays standing");
  public static final Param.Real STRAYS =
      Param.real(
          "strays",
          "",
          0,
          1,
          0.15,
          "Share of seeds that are of any listed species, as if blown in");
  public static final Param.Real FOUNDERS =
      Param.real(
          "founders", "per ha", 0, 1_000_000, 0, "Trees at the beginning; 0 for a single one");
  public static final Param.Real STOCKING =
      Param.real(
          "stocking",
          "per ha",
          0,
          1_000_000,
          0,
          "Nothing germinates while this many trees stand; 0 for no bound");
  public static final Param.Real SEEDING_AGE =
      Param.real("seeding_age", "s", 0, 10_000, 10, "Age from which a tree sheds seeds");
  public static final Param.Real SEEDING_INTERVAL =
      Param.real("seeding_interval", "s", 0.2, 1000, 0.7, "Time between a tree's seeds");
  public static final Param.Real RELEASE_LOW =
      Param.real("release_low", "m", 0, 500, 10, "Lowest start of a seed above the ground");
  public static final Param.Real RELEASE_HIGH =
      Param.real("release_high", "m", 0, 500, 30, "Highest start of a seed above the ground");
  public static final Param.Real FALL =
      Param.real("fall", "m/s", 0.01, 100, 3.5, "Speed at which a pine seed sinks");
  public static final Param.Real TIME_ALOFT =
      Param.real("time_aloft", "s", 0.2, 1000, 45, "A seed that flies for longer is lost");
  public static final Param.Real WIND_WEIGHT =
      Param.real("wind_weight", "m/s", 0, 2, 0.45, "Speed that a unit of wind strength gives");
  public static final Param.Real WANDER =
      Param.real("wander", "m/s", 0, 100, 22, "Speed along a seed's own drifting heading");
  public static final Param.Real COHESION =
      Param.real("cohesion", "m/s", 0, 100, 1, "Speed towards the centre of its neighbours");
  public static final Param.Real SEPARATION =
      Param.real("separation", "m/s", 0, 100, 0, "Speed away from its nearest neighbours");
  public static final Param.Real ALIGNMENT =
      Param.real("alignment", "m/s", 0, 100, 0, "Speed along its neighbours' mean course");
  public static final Param.Real NEIGHBOUR_RADIUS =
      Param.real("neighbour_radius", "m", 0.1, 500, 6, "Seeds this near are neighbours");

  /** The thesis's settings with the fitted values, and its site: use on flat ground. */
  public static final Settings PUBLISHED =
      Settings.DEFAULTS
          .with(DURATION, 600.0)
          .with(MAX_SEEDS, 290)
          .with(LIFETIME, 45.0)
          .with(LIFETIME_SPREAD, 0.0)
          .with(DEAD_ZONE, 10.0)
          .with(RANGE, 50.0)
          .with(GROWTH_TIME, 30.0)
          .with(COMPETITION, 0.0)
          .with(SNAG_TIME, 0.0)
          .with(Site.SPECIES, List.of("scots-pine"))
          .with(PlacerInputs.ECOLOGY, 0.0)
          .with(PlacerInputs.CROWN_SCALE, 20 / 3.0)
          .with(SEEDING_AGE, 10.0)
          .with(FALL, 3.0)
          .with(WIND_WEIGHT, 0.12)
          .with(WANDER, 6.0)
          .with(NEIGHBOUR_RADIUS, 50.0)
          .with(Site.SIZE, 800.0)
          .with(Site.RAGGED_EDGE, 0.0)
          .with(Site.CLEARING, 0.0);

  /** The most simulated seconds that a tile gets: time for several generations. */
  private static final double TILE_SECONDS = 120;

  /** Founders that are tried on a square whose side is the range of germination. */
  private static final double TILE_FOUNDERS = 0.7;

  @Override
  public String name() {
    return "seed-agents";
  }

  @Override
  public String help() {
    return "Wind-blown seeds spread a forest from one tree";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(
        DURATION,
        MAX_SEEDS,
        LIFETIME,
        DEAD_ZONE,
        RANGE,
        WIND_WEIGHT,
        WANDER,
        COHESION,
        SEPARATION,
        ALIGNMENT,
        NEIGHBOUR_RADIUS,
        FALL,
        TIME_ALOFT,
        RELEASE_LOW,
        RELEASE_HIGH,
        SEEDING_AGE,
        SEEDING_INTERVAL,
        LIFETIME_SPREAD,
        GROWTH_TIME,
        COMPETITION,
        SNAG_TIME,
        STRAYS,
        FOUNDERS,
        STOCKING);
  }

  @Override
  public Sowing start(Site site, Settings settings, Rng rng, Work work) {
    return start(site, settings, wind(site, rng), rng, work);
  }

  /**
   * The same in a wind of the caller's, which the sowing steps. The caller may steer it meanwhile.
   */
  public Sowing start(Site site, Settings settings, WindField wind, Rng rng, Work work) {
    return new Sowing(site, settings, wind, rng, work);
  }

  /**
   * A tile cannot wait for one tree's seeds to cross the map, so it begins with founders. It has as
   * many seeds over a hectare as a square of the default size.
   */
  @Override
  public Sowing startTile(Site site, Settings settings, Rng rng, Work work) {
    double apart =
        Math.max(site.spacing() / 2, Math.max(settings.get(DEAD_ZONE), settings.get(RANGE)));
    double founders =
        settings.get(FOUNDERS) > 0
            ? settings.get(FOUNDERS)
            : Math.min(FOUNDERS.max(), 10_000 * TILE_FOUNDERS / (apart * apart));
    double share =
        site.area().width() / Site.SIZE.fallback() * site.area().depth() / Site.SIZE.fallback();
    Settings tile =
        settings
            .with(FOUNDERS, founders)
            .with(DURATION, Math.min(TILE_SECONDS, settings.get(DURATION)))
            .with(MAX_SEEDS, Math.max(1, (int) Math.round(share * settings.get(MAX_SEEDS))));
    return start(site, tile, rng, work);
  }

  @Override
  public double leastDistance(Site site, Settings settings) {
    return settings.get(DEAD_ZONE);
  }

  /** The wind that a sowing with this random stream makes for itself. */
  public static WindField wind(Site site, Rng rng) {
    return site.newWind(rng.fork("wind"));
  }
}
