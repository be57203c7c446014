package dev.understory.cave;

import dev.understory.core.Rng;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places columns, stalagmites and glowing clusters so that they never close a way. */
public final class FormationPlacer {
  /** Each square of so many cells a side gets at most one glowing cluster. */
  private static final int GLOW_SPACING = 5;

  private static final int GLOW_TRIES = 18;
  private static final int[] AROUND_X = {1, 1, 0, -1, -1, -1, 0, 1};
  private static final int[] AROUND_Y = {0, 1, 1, 1, 0, -1, -1, -1};

  private final CaveGrid grid;
  private final List<Well> wells;
  private final @Nullable Formation[] byCell;
  private final BitSet taken = new BitSet();

  FormationPlacer(CaveGrid grid, Landmarks landmarks, List<Well> wells, double dripstone, Rng rng) {
    this.grid = grid;
    this.wells = wells;
    byCell = new Formation[grid.width() * grid.height()];
    landmarks.all().forEach(this::reserve);
    placeGlows(rng.fork("glows"));
    placeDripstone(dripstone, rng.fork("dripstone"));
  }

  /** What stands on a cell, if anything. */
  public @Nullable Formation at(int x, int y) {
    return grid.isFloor(x, y) ? byCell[y * grid.width() + x] : null;
  }

  /** The formations of one kind in a square of cells, in reading order. */
  public List<Formation> within(Formation.Kind kind, int west, int north, int side) {
    List<Formation> found = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      Formation formation = at(west + i % side, north + i / side);
      if (formation != null && formation.kind() == kind) {
        found.add(formation);
      }
    }
    return found;
  }

  private void placeGlows(Rng rng) {
    for (int north = 0; north < grid.height(); north += GLOW_SPACING) {
      for (int west = 0; west < grid.width(); west += GLOW_SPACING) {
        for (int i = rng.chance(0.8) ? 0 : GLOW_TRIES; i < GLOW_TRIES; i++) {
          Cell cell = new Cell(west + rng.nextInt(GLOW_SPACING), north + rng.nextInt(GLOW_SPACING));
          // The foot of a wall is best, and the last tries take open floor too.
          if ((floorAround(cell) <= 5 || i >= GLOW_TRIES - 2)
              && place(cell, Formation.Kind.GLOW, rng)) {
            break;
          }
        }
      }
    }
  }

  private void placeDripstone(double amount, Rng rng) {
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        if (rng.chance(0.16 * amount) && floorAround(new Cell(x, y)) >= 7) {
          Formation.Kind kind = rng.chance(0.5) ? Formation.Kind.COLUMN : Formation.Kind.STALAGMITE;
          place(new Cell(x, y), kind, rng);
        }
      }
    }
  }

  private boolean place(Cell cell, Formation.Kind kind, Rng rng) {
    int index = cell.y() * grid.width() + cell.x();
    if (!grid.isFloor(cell.x(), cell.y())
        || taken.get(index)
        || Well.reach(wells, cell, Well.RIM + Cell.SIZE)
        || !canBePassed(cell)) {
      return false;
    }
    byCell[index] = new Formation(cell, kind, (float) rng.nextDouble());
    reserve(cell);
    return true;
  }

  private void reserve(Cell cell) {
    for (int i = 0; i < 9; i++) {
      int x = cell.x() + i % 3 - 1;
      int y = cell.y() + i / 3 - 1;
      if (grid.isFloor(x, y)) {
        taken.set(y * grid.width() + x);
      }
    }
  }

  /** Whether the floor around a cell is one unbroken arc, by which any walk can go round it. */
  private boolean canBePassed(Cell cell) {
    int arcs = 0;
    for (int i = 0; i < AROUND_X.length; i++) {
      if (isFloorAt(cell, i) && !isFloorAt(cell, (i + 1) % AROUND_X.length)) {
        arcs++;
      }
    }
    return arcs <= 1;
  }

  private int floorAround(Cell cell) {
    return (int) IntStream.range(0, AROUND_X.length).filter(i -> isFloorAt(cell, i)).count();
  }

  private boolean isFloorAt(Cell cell, int bearing) {
    return grid.isFloor(cell.x() + AROUND_X[bearing], cell.y() + AROUND_Y[bearing]);
  }
}
