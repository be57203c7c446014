package dev.understory.io.grid;

import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.grid.GridText.Line;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cave maps as rows of numbers: digits side by side, or parted as in Tiled's CSV or in source code.
 */
final class NumberRows {
  private static final Pattern ROW =
      Pattern.compile("[\\h,;\"\\[\\]{}]*+-?\\d[-\\d\\h,;\"\\[\\]{}]*+");
  private static final Pattern NUMBER = Pattern.compile("-?\\d++");
  private static final Pattern NO_FRACTION =
      Pattern.compile("(?<=\\d)(\\.0++([eE]\\+?0++)?|[eE]\\+?0++)(?![\\d.])");
  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final Pattern NO_CELLS = Pattern.compile("[\\h,;\"\\[\\]{}]*+|sep=.");

  /** A table of positions has fewer columns, and one of heights more kinds of value. */
  private static final int FEWEST_COLUMNS = 5;

  private static final int MOST_KINDS = 32;

  private static final int WIDE = 12;

  private NumberRows() {}

  static boolean isRow(String line) {
    return ROW.matcher(whole(line)).matches();
  }

  /** Whether a line is only the punctuation round the rows. */
  static boolean isFrame(String line) {
    return NO_CELLS.matcher(line).matches();
  }

  /** Whether rows of numbers are more like tiles than like measurements. */
  static boolean looksLikeTiles(List<String> rows) {
    List<String> cells = rows.stream().flatMap(row -> cells(row).stream()).toList();
    long kinds = cells.stream().distinct().count();
    int columns = cells(rows.get(0)).size();
    return kinds <= 2
        ? columns >= 3
        : columns >= FEWEST_COLUMNS && kinds <= MOST_KINDS && 4 * kinds <= cells.size();
  }

  static boolean isWide(String row) {
    return cells(row).size() >= WIDE;
  }

  static TileGrid parse(List<Line> rows) {
    int width = cells(rows.get(0).text()).size();
    rows.get(0).checkSize(width, rows.size());
    int[] tiles = new int[0];
    int at = 0;
    for (Line row : rows) {
      if (!isRow(row.text())) {
        throw row.fault("this row is not whole numbers like the first; correct or remove it");
      }
      List<String> cells = cells(row.text());
      if (cells.size() != width) {
        throw row.wrongWidth(cells.size(), width);
      }
      if (at == tiles.length) {
        tiles = Arrays.copyOf(tiles, Math.min(width * rows.size(), 2 * at + width));
      }
      for (String cell : cells) {
        tiles[at++] = tile(cell, row);
      }
    }
    return new TileGrid(width, rows.size(), tiles);
  }

  private static List<String> cells(String row) {
    String bare = row.strip();
    return DIGITS.matcher(bare).matches()
        ? bare.chars().limit(Limits.CAVE_SIDE + 1).mapToObj(Character::toString).toList()
        : NUMBER
            .matcher(whole(row))
            .results()
            .limit(Limits.CAVE_SIDE + 1)
            .map(found -> found.group())
            .toList();
  }

  /** NumPy and spreadsheets write 1 as 1.0 or 1.000e+00. */
  private static String whole(String row) {
    return NO_FRACTION.matcher(row).replaceAll("");
  }

  private static int tile(String cell, Line row) {
    if (cell.length() > 11) {
      throw row.fault(Words.shortened(cell, 20) + " is too large for the number of a tile");
    }
    long number = Long.parseLong(cell);
    return number == -1 ? TileGrid.EMPTY : (int) number & TileGrid.WITHOUT_FLIPS;
  }
}
