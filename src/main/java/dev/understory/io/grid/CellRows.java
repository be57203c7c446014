package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.core.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** A map in which some cells are blank, which may mean floor, rock, or the world outside. */
final class CellRows {
  static final byte BLANK = 0;
  static final byte FLOOR = 1;
  static final byte WALL = 2;

  /** A door, a stair or a thing on the floor, which does not tell how plain floor is drawn. */
  static final byte FEATURE = 3;

  private static final byte OUTSIDE = 4;

  private final int width;
  private final int height;
  private final byte[] cells;

  /** All blank. */
  CellRows(int width, int height) {
    CaveGrid.checkSize(width, height);
    this.width = width;
    this.height = height;
    cells = new byte[width * height];
  }

  void set(int x, int y, byte cell) {
    cells[y * width + x] = cell;
  }

  /** Settles what the blanks are, and says so of the {@code blanks}, which is a plural noun. */
  CaveGrid toGrid(String blanks, Consumer<String> notes) {
    int floor = count(FLOOR);
    int all = count(BLANK);
    floodFromTheEdge();
    int enclosed = count(BLANK);
    // Where the walls have a gap the flood gets in, and fills more between them than it leaves.
    boolean leaky = floor == 0 && outsideBetweenWalls() > enclosed;
    boolean enclosedAreFloor = floor == 0 || (enclosed > floor && blankTouchesFloor());
    if (all > 0) {
      String reading =
          leaky || (enclosedAreFloor && enclosed == all)
              ? "floor"
              : enclosedAreFloor && enclosed > 0
                  ? "floor within the walls, and as rock outside them"
                  : "rock";
      notes.accept(Words.format("%s are read as %s.", blanks, reading));
    }
    return CaveGrid.of(
        width,
        height,
        (x, y) ->
            switch (at(x, y)) {
              case WALL -> false;
              case BLANK -> enclosedAreFloor;
              case OUTSIDE -> leaky;
              default -> true;
            });
  }

  private byte at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? WALL : cells[y * width + x];
  }

  private int count(byte kind) {
    int count = 0;
    for (byte cell : cells) {
      count += cell == kind ? 1 : 0;
    }
    return count;
  }

  private void floodFromTheEdge() {
    Deque<Integer> reached = new ArrayDeque<>();
    for (int i = 0; i < Math.max(width, height); i++) {
      reach(i, 0, reached);
      reach(i, height - 1, reached);
      reach(0, i, reached);
      reach(width - 1, i, reached);
    }
    while (!reached.isEmpty()) {
      int cell = reached.remove();
      reach(cell % width - 1, cell / width, reached);
      reach(cell % width + 1, cell / width, reached);
      reach(cell % width, cell / width - 1, reached);
      reach(cell % width, cell / width + 1, reached);
    }
  }

  private void reach(int x, int y, Deque<Integer> reached) {
    if (at(x, y) == BLANK) {
      set(x, y, OUTSIDE);
      reached.add(y * width + x);
    }
  }

  /** The flooded cells that have something drawn on all four sides, however far off. */
  private int outsideBetweenWalls() {
    int[] top = new int[width];
    int[] bottom = new int[width];
    for (int x = 0; x < width; x++) {
      while (at(x, top[x]) == OUTSIDE) {
        top[x]++;
      }
      bottom[x] = height - 1;
      while (at(x, bottom[x]) == OUTSIDE) {
        bottom[x]--;
      }
    }
    int count = 0;
    for (int y = 0; y < height; y++) {
      int left = 0;
      int right = width - 1;
      while (at(left, y) == OUTSIDE) {
        left++;
      }
      while (at(right, y) == OUTSIDE) {
        right--;
      }
      for (int x = left; x <= right; x++) {
        count += at(x, y) == OUTSIDE && y > top[x] && y < bottom[x] ? 1 : 0;
      }
    }
    return count;
  }

  private boolean blankTouchesFloor() {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (at(x, y) == FLOOR
            && (at(x - 1, y) == BLANK
                || at(x + 1, y) == BLANK
                || at(x, y - 1) == BLANK
                || at(x, y + 1) == BLANK)) {
          return true;
        }
      }
    }
    return false;
  }
}
