package dev.understory.level;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.cave.Cave;
import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Caves;
import dev.understory.cave.Regions;
import dev.understory.core.BadInputException;
import dev.understory.core.Checksum;
import dev.understory.core.Limits;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Json;
import java.util.List;
import java.util.OptionalDouble;

/** The part of a world that lies below ground: the grid that {@code level} gives. */
public record Underground(Level level, CaveGrid grid) {
  /** Each cave is so much wider and longer than the one above it. */
  private static final double GROWTH = 1.25;

  private static final int SMALLEST_DEEPER_SIDE = 24;

  /** Begins a level's cave grid, to be stepped. */
  public static Run<CaveGrid> start(Level level, Work work) {
    return Caves.start(
        level.generator(Section.CAVE), level.settings(Section.CAVE), level.stream("cave"), work);
  }

  /** Digs a level's cave grid. */
  public static Underground dig(Level level, Work work) {
    return new Underground(level, start(level, work).finish("Digging the cave", work));
  }

  /**
   * Makes a place of the grid. That takes a moment, so keep the result.
   *
   * @throws BadInputException if the grid is too large to walk, or has next to no floor
   */
  public Cave furnish() {
    return new Cave(grid, level.settings(Section.CAVE), level.stream("cave-place"));
  }

  /**
   * The level that the exit leads down to: a larger cave of the same kind, up to the limit for
   * walking, with a seed derived from this one. Below a grid file lie generated caves.
   */
  public Level deeper() {
    Level next = level;
    if (level.generator(Section.CAVE) instanceof GridCave) {
      next = level.with(List.of("cave.generator=" + Caves.CELLULAR.name()));
    }
    // A demand that this cave met might stop the descent at the next.
    Settings settings =
        next.settings(Section.CAVE)
            .with(CaveGenerator.WIDTH, grown(grid.width()))
            .with(CaveGenerator.HEIGHT, grown(grid.height()))
            .with(CaveGenerator.MIN_FLOOR, OptionalDouble.empty());
    return new Level(level.name(), level.stream("deeper").nextLong() >>> 32)
        .with(Section.CAVE, settings);
  }

  private static int grown(int side) {
    return Math.min(Limits.WALKED_CAVE_SIDE, Math.max(SMALLEST_DEEPER_SIDE, (int) (side * GROWTH)));
  }

  /** Adds all that makes it this place and no other. */
  void addTo(Checksum sum) {
    grid.addTo(sum);
    sum.add(level.seed());
    Cave.PARAMS.forEach(param -> sum.add(level.settings(Section.CAVE).text(param).hashCode()));
  }

  /** Its main figures in a few words. */
  String summary() {
    return Words.format(
        "a cave of %d x %d cells, %.0f %% floor", grid.width(), grid.height(), grid.floorPercent());
  }

  /** Fills in the {@code cave} object of a report. */
  void measure(ObjectNode json) {
    json.put("width", grid.width())
        .put("height", grid.height())
        .put("floor_percent", Json.rounded(grid.floorPercent(), 2))
        .put("regions", new Regions(grid).count());
  }
}
