package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A map of tile numbers, which do not say which of them is wall. A cave is walled in, so the walls
 * are taken to be the tiles that are commoner on its rim than within.
 *
 * @param tiles row by row from the north-west, or {@link #EMPTY}
 */
@SuppressWarnings("ArrayRecordComponent")
record TileGrid(int width, int height, int[] tiles) {
  static final int EMPTY = -1;

  /** Tiled keeps flips and turns in a number's four highest bits. */
  static final int WITHOUT_FLIPS = 0x0FFF_FFFF;

  private static final int MOST_KINDS = 4096;
  private static final int MOST_NAMED = 12;

  /** {@code known} says of some tiles whether they are floor. */
  CaveGrid toGrid(Map<Integer, Boolean> known, Consumer<String> notes) {
    SortedMap<Integer, Boolean> floors = guessFloors();
    if (!known.keySet().containsAll(floors.keySet())) {
      // Where the floor tiles are named and no wall is, or the reverse, the rest are the other.
      if (known.values().stream().distinct().count() == 1
          && floors.keySet().stream().anyMatch(known::containsKey)) {
        floors.replaceAll((tile, guess) -> !known.containsValue(true));
      }
      floors.replaceAll(known::getOrDefault);
      notes.accept(
          Words.format(
              "the tiles read as wall are %s, and those read as floor %s.",
              list(floors, false), list(floors, true)));
    }
    floors.replaceAll(known::getOrDefault);
    CellRows rows = new CellRows(width, height);
    for (int i = 0; i < tiles.length; i++) {
      if (tiles[i] != EMPTY) {
        rows.set(
            i % width,
            i / width,
            floors.getOrDefault(tiles[i], false) ? CellRows.FLOOR : CellRows.WALL);
      }
    }
    return rows.toGrid("empty cells", notes);
  }

  private SortedMap<Integer, Boolean> guessFloors() {
    SortedMap<Integer, int[]> counts = new TreeMap<>();
    boolean[] rim = rim();
    long[] total = new long[2];
    for (int i = 0; i < tiles.length; i++) {
      if (tiles[i] != EMPTY) {
        counts.computeIfAbsent(tiles[i], tile -> new int[2])[rim[i] ? 0 : 1]++;
        total[rim[i] ? 0 : 1]++;
      }
      if (counts.size() > MOST_KINDS) {
        throw new BadInputException(
            "it has more than " + MOST_KINDS + " kinds of tile, so it is no cave map");
      }
    }
    SortedMap<Integer, Boolean> floors = new TreeMap<>();
    counts.forEach((tile, count) -> floors.put(tile, count[0] * total[1] < count[1] * total[0]));
    if (counts.size() == 2 && counts.firstKey() == 0 && counts.lastKey() == 1) {
      // By custom 1 is wall, also on a map with open sides.
      boolean reversed = counts.getOrDefault(1, new int[2])[0] * 10L < total[0];
      floors.putAll(Map.of(0, !reversed, 1, reversed));
    } else if (counts.size() == 1) {
      floors.put(counts.firstKey(), !isWallsAlone());
    }
    return floors;
  }

  /**
   * Of a map painted with one tile: walls are lines or reach the edge, where floors are patches.
   */
  private boolean isWallsAlone() {
    long painted = IntStream.of(tiles).filter(tile -> tile != EMPTY).count();
    long onEdge =
        IntStream.range(0, tiles.length)
            .filter(i -> tiles[i] != EMPTY)
            .filter(
                i ->
                    i < width
                        || i >= tiles.length - width
                        || i % width == 0
                        || i % width == width - 1)
            .count();
    long inPatches =
        IntStream.range(0, tiles.length - width - 1)
            .filter(i -> i % width < width - 1)
            .filter(
                i -> (tiles[i] | tiles[i + 1] | tiles[i + width] | tiles[i + width + 1]) != EMPTY)
            .count();
    return painted < tiles.length && (onEdge > width + height || 10 * inPatches < painted);
  }

  /** The first and last painted cell of each row and column. */
  private boolean[] rim() {
    boolean[] rim = new boolean[tiles.length];
    for (int y = 0; y < height; y++) {
      markFirst(rim, y * width, 1, width);
      markFirst(rim, y * width + width - 1, -1, width);
    }
    for (int x = 0; x < width; x++) {
      markFirst(rim, x, width, height);
      markFirst(rim, (height - 1) * width + x, -width, height);
    }
    return rim;
  }

  private void markFirst(boolean[] rim, int start, int step, int count) {
    IntStream.range(0, count)
        .map(i -> start + i * step)
        .filter(i -> tiles[i] != EMPTY)
        .findFirst()
        .ifPresent(i -> rim[i] = true);
  }

  private static String list(SortedMap<Integer, Boolean> floors, boolean floor) {
    long count = floors.values().stream().filter(is -> is == floor).count();
    return count == 0
        ? "none"
        : floors.entrySet().stream()
            .filter(entry -> entry.getValue() == floor)
            .limit(MOST_NAMED)
            .map(entry -> entry.getKey().toString())
            .collect(Collectors.joining(" ", "", count > MOST_NAMED ? " and more" : ""));
  }
}
