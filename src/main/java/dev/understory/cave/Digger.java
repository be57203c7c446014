package dev.understory.cave;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import java.util.List;

/**
 * Agents that dig straight corridors and now and then a room, after Shaker, Togelius and Nelson,
 * <i>Procedural Content Generation in Games</i> (2016), and Ek (2017).
 */
public final class Digger implements CaveGenerator {
  /** Where a digger starts. */
  public enum Start {
    /** On any cell. */
    ANYWHERE,
    /** On floor that is already dug, so that the cave stays connected. */
    FLOOR
  }

  public static final Param.Whole DIGGERS =
      Param.whole("diggers", "", 1, 100_000, 1, "The least number of diggers");
  public static final Param.Real FLOOR_TARGET = AgentRun.floorTarget();
  public static final Param.Choice<Start> START =
      Param.choice("start", Start.ANYWHERE, "Where each digger sets out");
  public static final Param.Flag END_ON_FLOOR =
      new Param.Flag("end_on_floor", true, "A digger ends where it breaks into other floor");
  public static final Param.Whole LIFETIME =
      Param.whole("lifetime", "steps", 0, 1_000_000, 0, "A digger ends after so many; 0 for never");
  public static final Param.Real TURN_CHANCE =
      Param.real("turn_chance", "%", 0, 100, 0, "Chance of a turn just after the last one");
  public static final Param.Real TURN_RISE =
      Param.real("turn_rise", "points", 0, 100, 2, "Its rise with each step straight on");
  public static final Param.Real ROOM_CHANCE =
      Param.real("room_chance", "%", 0, 100, 0, "Chance of a room just after the last one");
  public static final Param.Real ROOM_RISE =
      Param.real("room_rise", "points", 0, 100, 2, "Its rise with each step without a room");
  public static final Param.Flag KEEP_WALLS =
      new Param.Flag("keep_walls", true, "Diggers look ahead, and leave rock between rooms");
  public static final Param.Whole MIN_ROOM =
      Param.whole("min_room", "cells", 1, 64, 4, "Shortest side of a room");
  public static final Param.Whole MAX_ROOM =
      Param.whole("max_room", "cells", 1, 64, 9, "Longest side of a room");

  @Override
  public String name() {
    return "digger";
  }

  @Override
  public String help() {
    return "Rooms and straight corridors, dug by wandering agents";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(
        WIDTH,
        HEIGHT,
        FLOOR_TARGET,
        DIGGERS,
        START,
        END_ON_FLOOR,
        KEEP_WALLS,
        LIFETIME,
        TURN_CHANCE,
        TURN_RISE,
        ROOM_CHANCE,
        ROOM_RISE,
        MIN_ROOM,
        MAX_ROOM,
        MIN_FLOOR);
  }

  @Override
  public Run<CaveGrid> start(Settings settings, Rng rng, Work work) {
    if (settings.get(MIN_ROOM) > settings.get(MAX_ROOM)) {
      throw new BadInputException(
          Words.format(
              "min_room = %d is more than max_room = %d; lower the one or raise the other",
              settings.get(MIN_ROOM), settings.get(MAX_ROOM)));
    }
    return new DiggerRun(settings, rng);
  }
}
