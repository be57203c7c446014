package dev.understory.cave;

import dev.understory.core.Limits;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a player has seen of a cave, and which of its crystals are taken. */
public final class Exploration {
  /** Cells are uncovered this far away, if nothing is in the way. */
  private static final int SIGHT_CELLS = 8;

  /** A crystal is picked up from so many metres away. */
  private static final float PICKUP_REACH = 1.4f;

  private final Set<Cell> taken = new LinkedHashSet<>();
  private final BitSet seen = new BitSet();
  private @Nullable Cell lookedFrom;

  /** Looks around from a point, and returns the crystal that is picked up there, if any. */
  public Optional<Cell> visit(Cave cave, float x, float z) {
    Cell here = Cell.at(x, z);
    if (!here.equals(lookedFrom)) {
      lookedFrom = here;
      uncover(cave, here);
    }
    for (Cell crystal : cave.landmarks().crystals()) {
      if (crystal.distanceTo(x, z) < PICKUP_REACH && taken.add(crystal)) {
        return Optional.of(crystal);
      }
    }
    return Optional.empty();
  }

  /** Whether a floor cell, or a wall next to it, has been seen. */
  public boolean hasSeen(int x, int y) {
    return Math.min(x, y) >= -1 && x <= Limits.WALKED_CAVE_SIDE && seen.get(index(x, y));
  }

  /** The crystals that are picked up. */
  public Set<Cell> taken() {
    return Collections.unmodifiableSet(taken);
  }

  private void uncover(Cave cave, Cell from) {
    for (int y = from.y() - SIGHT_CELLS; y <= from.y() + SIGHT_CELLS; y++) {
      for (int x = from.x() - SIGHT_CELLS; x <= from.x() + SIGHT_CELLS; x++) {
        Cell cell = new Cell(x, y);
        if (cave.grid().isFloor(x, y)
            && cell.distanceTo(from.worldX(), from.worldZ()) <= SIGHT_CELLS * Cell.SIZE
            && cave.inSight(from.worldX(), from.worldZ(), cell.worldX(), cell.worldZ())) {
          uncoverWithWalls(cave.grid(), x, y);
        }
      }
    }
  }

  private void uncoverWithWalls(CaveGrid grid, int x, int y) {
    seen.set(index(x, y));
    for (int i = 0; i < 9; i++) {
      if (!grid.isFloor(x + i % 3 - 1, y + i / 3 - 1)) {
        seen.set(index(x + i % 3 - 1, y + i / 3 - 1));
      }
    }
  }

  private static int index(int x, int y) {
    return (y + 1) * (Limits.WALKED_CAVE_SIDE + 2) + x + 1;
  }
}
