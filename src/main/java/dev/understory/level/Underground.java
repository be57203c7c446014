package dev.understory.level;

import com.google.common.base.Suppliers;
import dev.understory.cave.Cave;
import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Caves;
import dev.understory.cave.Regions;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The part of a world that lies below ground. */
public final class Underground {
  /** Each cave is so much wider and longer than the one above it. */
  private static final double GROWTH = 1.25;

  private static final int SMALLEST_DEEPER_SIDE = 24;

  private final Level level;
  private final CaveGrid grid;
  private final Supplier<Cave> cave;

  Underground(Level level, CaveGrid grid) {
    this.level = level;
    this.grid = grid;
    cave =
        Suppliers.memoize(
            () -> new Cave(grid, level.settings(Section.CAVE), level.stream("cave-place")));
  }

  /** The level that gives this cave. */
  public Level level() {
    return level;
  }

  /** Its floor and wall, in cells of 3 m. */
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

  /** Whether it can be furnished. */
  boolean walkable() {
    return Math.max(grid.width(), grid.height()) <= Limits.WALKED_CAVE_SIDE
        && new Regions(grid).largestSize() > 1;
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
        .withFormat(level.format())
        .with(Section.CAVE, settings);
  }

  private static int grown(int side) {
    return Math.min(Limits.WALKED_CAVE_SIDE, Math.max(SMALLEST_DEEPER_SIDE, (int) (side * GROWTH)));
  }
}
