package dev.understory.cave;

import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a cave is entered and left, and where its crystals lie. All are in its largest region.
 *
 * @param exit about as far from the start as one can walk
 * @param crystals each as far as it can be from the main route and from those before it
 */
public record Landmarks(Cell start, Cell exit, List<Cell> crystals) {
  /** A crystal is at least so many steps from the main route, so a tiny cave may hold fewer. */
  private static final int LEAST_DETOUR = 2;

  static Landmarks choose(
      CaveGrid grid, WallDistance clearance, CaveFloor floor, int crystalCount, Rng rng) {
    CaveGrid region = new Regions(grid).largest();
    if (region.floorCount() < 2) {
      throw new BadInputException(
          "the cave has no two floor cells side by side, so there is nowhere to walk; use a grid or"
              + " settings with more floor");
    }
    // A roomy, dry spot is worth a few steps of distance.
    byte[] scores = new byte[grid.width() * grid.height()];
    for (int i = 0; i < scores.length; i++) {
      Cell cell = new Cell(i % grid.width(), i / grid.width());
      if (region.isFloor(cell.x(), cell.y())) {
        float room = Math.min(clearance.of(cell.x(), cell.y()), 1.5f * Cell.SIZE);
        scores[i] = (byte) (2 * room + (floor.isDry(cell) ? 5 : 0));
      }
    }
    Cell start =
        farthest(grid, new ShortestPaths(grid, anyFloor(region, rng)), scores, 1).orElseThrow();
    ShortestPaths paths = new ShortestPaths(grid, start);
    Cell exit = farthest(grid, paths, scores, 1).orElseThrow();
    paths.addGoals(paths.walkFrom(exit));
    List<Cell> crystals = new ArrayList<>();
    for (int i = 0; i < crystalCount; i++) {
      Optional<Cell> spot = farthest(grid, paths, scores, LEAST_DETOUR);
      spot.ifPresent(crystals::add);
      paths.addGoals(spot.stream().toList());
    }
    return new Landmarks(start, exit, List.copyOf(crystals));
  }

  /** The start, the crystals and the exit. */
  public List<Cell> all() {
    return Stream.of(List.of(start), crystals, List.of(exit)).flatMap(List::stream).toList();
  }

  private static Cell anyFloor(CaveGrid grid, Rng rng) {
    int cells = grid.width() * grid.height();
    int at = rng.nextInt(cells);
    while (!grid.isFloor(at % grid.width(), at / grid.width())) {
      at = (at + 1) % cells;
    }
    return new Cell(at % grid.width(), at / grid.width());
  }

  private static Optional<Cell> farthest(
      CaveGrid grid, ShortestPaths paths, byte[] scores, int least) {
    Cell best = null;
    int bestScore = 0;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        int steps = paths.steps(x, y);
        if (steps >= least && steps != ShortestPaths.NO_WAY) {
          // In a small cave, distance matters more than room and dryness.
          int score = steps + Math.min(steps / 2, scores[y * grid.width() + x]);
          if (score > bestScore) {
            bestScore = score;
            best = new Cell(x, y);
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
