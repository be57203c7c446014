package dev.understory.level;

import com.google.common.base.Suppliers;
import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Caves;
import dev.understory.cave.Regions;
import dev.understory.cave.network.CaveSurvey;
import dev.understory.cave.network.Karst;
import dev.understory.cave.network.NetworkGenerator;
import dev.understory.cave.network.SurveyFrame;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.cave.volume.StoreyPlan;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The part of a world that lies below ground. */
public final class Underground {
  /** Each cave is so much wider and longer than the one above it. */
  private static final double GROWTH = 1.25;

  private static final int SMALLEST_DEEPER_SIDE = 24;

  private final Level level;
  private final CaveGrid grid;
  private final boolean traced;
  private final boolean open;
  private final Supplier<Cave> cave;

  private Underground(
      Level level,
      CaveGrid grid,
      boolean traced,
      boolean open,
      BiFunction<Settings, Rng, Cave> furnisher) {
    this.level = level;
    this.grid = grid;
    this.traced = traced;
    this.open = open;
    cave =
        Suppliers.memoize(
            () -> furnisher.apply(level.settings(Section.CAVE), level.stream("cave-place")));
  }

  /**
   * The same cave under a land, opening at its mouth; or this one, if that is not asked or cannot
   * be.
   */
  Underground under(Outdoors outdoors, Work work) {
    if (!level.settings(Section.CAVE).get(Cave.OPEN_MOUTH)
        || outdoors.mouth().isEmpty()
        || !walkable()) {
      return this;
    }
    CaveOpening opening = OpenMouths.at(outdoors.mouth().get().centre(), outdoors.landscape());
    if (!opening.fits()) {
      work.note(
          "The land leaves no room for a way down from the cave's mouth, so a loading screen leads"
              + " in.");
      return this;
    }
    return new Underground(
        level, grid, traced, true, (settings, rng) -> furnish().openedAt(opening));
  }

  /** Runs a level's cave generator, once for each storey. */
  static Underground dig(Level level, Work work) {
    Settings settings = level.settings(Section.CAVE);
    CaveGenerator generator = level.generator(Section.CAVE);
    int storeys = settings.get(Cave.STOREYS);
    if (generator instanceof NetworkGenerator tracer) {
      if (storeys > 1) {
        work.note("cave.storeys stacks grids, so " + generator.name() + " takes no notice of it.");
      }
      CaveSurvey survey =
          tracer.trace(settings, level.stream("cave"), work).finish("Tracing the cave", work);
      return new Underground(
          level,
          new SurveyFrame(survey).plan(),
          true,
          false,
          (chosen, rng) -> Cave.of(survey, chosen, rng));
    }
    List<CaveGrid> grids =
        new ArrayList<>(List.of(Caves.dig(generator, settings, level.stream("cave"), work)));
    checkStack(storeys, grids.get(0));
    for (int i = 1; i < storeys; i++) {
      grids.add(Caves.dig(generator, settings, level.stream("cave-storey").fork(i), work));
    }
    StoreyPlan plan = new StoreyPlan(grids, level.stream("cave-wells"), work);
    return new Underground(
        level, plan.grids().get(0), false, false, (chosen, rng) -> Cave.of(plan, chosen, rng));
  }

  private static void checkStack(int storeys, CaveGrid grid) {
    if (storeys > 1 && Math.max(grid.width(), grid.height()) > longestSide(storeys)) {
      throw new BadInputException(
          Words.format(
              "%d storeys of %d x %d cells are past the limit of %d cells a side for so many; make"
                  + " them fewer or smaller",
              storeys, grid.width(), grid.height(), longestSide(storeys)));
    }
  }

  /** All storeys together hold no more cells than the largest flat cave. */
  private static int longestSide(int storeys) {
    return (int) (Limits.WALKED_CAVE_SIDE / Math.sqrt(storeys));
  }

  /** Whether a level's cave goes down, by storeys or along a centre line. */
  public static boolean isDeep(Level level) {
    return level.generator(Section.CAVE) instanceof NetworkGenerator
        || level.settings(Section.CAVE).get(Cave.STOREYS) > 1;
  }

  /** The level that gives this cave. */
  public Level level() {
    return level;
  }

  /** Its floor and wall in cells of 3 m: those of its top storey, or the plan of its passages. */
  public CaveGrid grid() {
    return grid;
  }

  /**
   * The grid as a place, with a start, an exit and crystals. It is made at the first call.
   *
   * @throws BadInputException if the grid is too large to walk, or has next to no floor
   */
  public Cave furnish() {
    return cave.get();
  }

  /** The same, or nothing where {@link #furnish} would refuse. */
  public Optional<Cave> furnishIfWalkable() {
    return walkable() ? Optional.of(furnish()) : Optional.empty();
  }

  /** Whether it opens into a land. */
  boolean isOpen() {
    return open;
  }

  /** Whether it can be furnished. */
  boolean walkable() {
    return traced
        || (Math.max(grid.width(), grid.height()) <= Limits.WALKED_CAVE_SIDE
            && new Regions(grid).largestSize() > 1);
  }

  /**
   * The level that the exit leads down to: a larger cave of the same kind, up to the limit for
   * walking, with a seed derived from this one. Below a grid file or a survey lie generated caves.
   */
  public Level deeper() {
    CaveGenerator generator = level.generator(Section.CAVE);
    Level next = level;
    if (generator instanceof GridCave || generator instanceof SurveyCave) {
      next =
          level.with(List.of("cave.generator=" + (traced ? new Karst() : Caves.CELLULAR).name()));
    }
    Settings settings = next.settings(Section.CAVE);
    // A demand that this cave met might stop the descent at the next.
    settings =
        traced
            ? Karst.grown(settings, GROWTH)
            : settings
                .with(CaveGenerator.WIDTH, grown(grid.width()))
                .with(CaveGenerator.HEIGHT, grown(grid.height()))
                .with(CaveGenerator.MIN_FLOOR, OptionalDouble.empty());
    return new Level(level.name(), level.stream("deeper").nextLong() >>> 32)
        .withFormat(level.format())
        .with(Section.CAVE, settings);
  }

  private int grown(int side) {
    return Math.min(
        longestSide(level.settings(Section.CAVE).get(Cave.STOREYS)),
        Math.max(SMALLEST_DEEPER_SIDE, (int) (side * GROWTH)));
  }
}
