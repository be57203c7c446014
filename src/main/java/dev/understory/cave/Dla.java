package dev.understory.cave;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;

/**
 * Random walkers that grow a cave from its centre. They either dig their way out, as in Ek (2017),
 * or drift in and stick, as in the diffusion-limited aggregation of Witten and Sander (1981).
 */
public final class Dla implements CaveGenerator {
  /** What a walker does. */
  public enum Walk {
    /** Drifts through the rock, and digs where it touches floor. */
    AGGREGATE,
    /** Starts in the centre, digs as it goes and ends at the ring. */
    DIG
  }

  public static final Param.Choice<Walk> WALK =
      Param.choice("walk", Walk.AGGREGATE, "Walkers drift in and stick, or dig out to the ring");
  public static final Param.Whole WALKERS =
      Param.whole("walkers", "", 1, 100_000, 5, "The least number of walkers");
  public static final Param.Real FLOOR_TARGET = AgentRun.floorTarget();
  public static final Param.Whole CLUSTER =
      Param.whole("cluster", "cells", 1, 64, 3, "Side of the central square that starts as floor");
  public static final Param.Whole BRUSH =
      Param.whole("brush", "cells", 1, 8, 3, "Side of the square that a walker digs");

  @Override
  public String name() {
    return "dla";
  }

  @Override
  public String help() {
    return "Passages that branch from the centre, grown by random walkers";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(WIDTH, HEIGHT, WALK, FLOOR_TARGET, WALKERS, BRUSH, CLUSTER, MIN_FLOOR);
  }

  @Override
  public Run<CaveGrid> start(Settings settings, Rng rng, Work work) {
    return switch (settings.get(WALK)) {
      case AGGREGATE -> new DlaRun(settings, rng);
      case DIG -> new Outward(settings, rng);
    };
  }

  private static final class Outward extends AgentRun {
    private final int brush;
    private final int across;
    private final int down;
    private int x;
    private int y;
    private int heading;

    Outward(Settings settings, Rng rng) {
      super(settings, settings.get(WALKERS), settings.get(FLOOR_TARGET), rng);
      brush = settings.get(BRUSH);
      across = Math.min(settings.get(CLUSTER), site.width() - 2);
      down = Math.min(settings.get(CLUSTER), site.height() - 2);
      site.digAround(site.width() / 2, site.height() / 2, across, down);
    }

    @Override
    void launch() {
      x = site.width() / 2 - across / 2 + rng.nextInt(across);
      y = site.height() / 2 - down / 2 + rng.nextInt(down);
      heading = rng.nextInt(Heading.COUNT);
    }

    @Override
    boolean move() {
      x += Heading.dx(heading);
      y += Heading.dy(heading);
      if (!site.inside(x, y)) {
        return false;
      }
      site.digAround(x, y, brush, brush);
      heading = Heading.turn(heading, rng);
      return true;
    }
  }
}
