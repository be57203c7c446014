package dev.understory.cave;

import dev.understory.core.Settings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * A named form of a generator: as Ek (2017) published it, as it was first described, or with one of
 * the fixes that Ek proposed. None retries, so each shows what its algorithm gives. Set the size on
 * top of {@code settings}, and run it with {@link Caves#start}.
 */
public record CavePreset(String name, CaveGenerator generator, Settings settings, String help) {
  private static final Settings RAW =
      Settings.DEFAULTS
          .with(Caves.CONNECT, Connect.NONE)
          .with(CaveGenerator.MIN_FLOOR, OptionalDouble.of(0));

  public static final CavePreset CELLULAR =
      new CavePreset(
          "cellular",
          Caves.CELLULAR,
          RAW.with(Cellular.WALL_PERCENT, 53.0)
              .with(Cellular.PASSES, 3)
              .with(Cellular.BIRTH, 5)
              .with(Cellular.SURVIVAL, 5),
          "Published: wall with 5 or more walls among 8 neighbours");

  public static final CavePreset DLA =
      new CavePreset(
          "dla",
          Caves.DLA,
          RAW.with(Dla.WALK, Dla.Walk.DIG)
              .with(Dla.WALKERS, 5)
              .with(Dla.FLOOR_TARGET, 0.0)
              .with(Dla.CLUSTER, 3)
              .with(Dla.BRUSH, 1),
          "Published: 5 walkers dig from the centre to the ring");

  public static final CavePreset DIGGER =
      new CavePreset(
          "digger",
          Caves.DIGGER,
          RAW.with(Digger.DIGGERS, 25)
              .with(Digger.FLOOR_TARGET, 0.0)
              .with(Digger.START, Digger.Start.ANYWHERE)
              .with(Digger.END_ON_FLOOR, false)
              .with(Digger.KEEP_WALLS, false)
              .with(Digger.LIFETIME, 0)
              .with(Digger.TURN_CHANCE, 5.0)
              .with(Digger.TURN_RISE, 5.0)
              .with(Digger.ROOM_CHANCE, 5.0)
              .with(Digger.ROOM_RISE, 5.0)
              .with(Digger.MIN_ROOM, 3)
              .with(Digger.MAX_ROOM, 7),
          "Published: 25 diggers start anywhere and end at the ring");

  public static final CavePreset DIGGER_SHORT_LIVED =
      DIGGER.varied(
          "short-lived",
          s -> s.with(Digger.LIFETIME, 40).with(Digger.ROOM_RISE, 1.0),
          "Fitted to the published figures: 40 steps each, and fewer rooms");

  /** Every preset, the three published ones first. */
  public static final List<CavePreset> ALL =
      List.of(
          CELLULAR,
          DLA,
          DIGGER,
          DIGGER_SHORT_LIVED,
          CELLULAR.varied(
              "original",
              s ->
                  s.with(Cellular.WALL_PERCENT, 50.0)
                      .with(Cellular.PASSES, 4)
                      .with(Cellular.SURVIVAL, 4),
              "Original: half rock, and a cell counts itself among its neighbours"),
          DLA.varied(
              "original",
              s -> s.with(Dla.WALKERS, 1).with(Dla.FLOOR_TARGET, 50.0),
              "Original: walkers set out until half is floor"),
          DLA.varied(
              "aggregation",
              s -> s.with(Dla.WALK, Dla.Walk.AGGREGATE).with(Dla.FLOOR_TARGET, 25.0),
              "True aggregation: a walker sticks on touching floor"),
          DIGGER.varied(
              "original",
              s -> s.with(Digger.DIGGERS, 1).with(Digger.END_ON_FLOOR, true),
              "Original: one digger, which ends on floor too"),
          CELLULAR.varied(
              "keep-largest",
              s -> s.with(Caves.CONNECT, Connect.KEEP_LARGEST),
              "Cured: only the largest region is kept"),
          CELLULAR.varied(
              "tunnel",
              s -> s.with(Caves.CONNECT, Connect.TUNNEL),
              "Cured: tunnels join the regions"),
          DLA.varied("more-walkers", s -> s.with(Dla.WALKERS, 20), "Cured: 20 walkers"),
          DIGGER.varied(
              "from-floor",
              s -> s.with(Digger.START, Digger.Start.FLOOR),
              "Cured: new diggers start on floor"),
          DIGGER.varied(
              "tunnel",
              s -> s.with(Caves.CONNECT, Connect.TUNNEL),
              "Cured: tunnels join the regions"));

  private CavePreset varied(String suffix, UnaryOperator<Settings> change, String newHelp) {
    return new CavePreset(name + "-" + suffix, generator, change.apply(settings), newHelp);
  }
}
