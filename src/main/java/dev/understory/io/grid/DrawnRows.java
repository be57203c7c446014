package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.io.grid.GridText.Line;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cave maps as people and roguelikes draw them, with doors, stairs, blanks and ragged rows. */
final class DrawnRows {
  private static final String FLOORS = ".·";

  /** Doors, stairs, the player, a start and an exit, things to find, water and rubble. */
  private static final String FEATURES = "+/'<>@SEGDP$*!?()[]=\"^~_,:&{}";

  private static final String WALLS = "#X%W|-█▓▒■";
  private static final Pattern PLAIN = Pattern.compile("[#.]++");
  private static final Pattern PARTED = Pattern.compile("[^,;\t]?+([,;\t][^,;\t]?+){2,}+");
  private static final Pattern LINE_DRAWN = Pattern.compile(" *+[-+][-+ ]*+");

  private DrawnRows() {}

  /** Whether a line has walls, and nothing that a map would not have. */
  static boolean isRow(String line) {
    return line.chars().anyMatch(DrawnRows::isWall)
        && line.chars().allMatch(c -> isWall(c) || (FLOORS + FEATURES + " \t;").indexOf(c) >= 0);
  }

  static CaveGrid parse(List<Line> lines, Consumer<String> notes) {
    List<String> rows = cells(lines);
    int width = rows.stream().mapToInt(String::length).max().orElseThrow();
    lines.get(0).checkSize(width, rows.size());
    String walls = WALLS;
    String features = FEATURES;
    if (LINE_DRAWN.matcher(rows.get(0)).matches()) {
      // Corners of + make a maze. Without them it is Rogue's style, in which # is a corridor.
      walls = rows.get(0).contains("+") ? WALLS + "+" : WALLS.replace("#", "");
      features += "#";
    } else if (rows.stream().noneMatch(row -> row.chars().anyMatch(DrawnRows::isWall))) {
      // These are the player and a jewel only where something else is the wall.
      walls = rows.stream().anyMatch(row -> row.contains("@")) ? "@TO" : "*";
    }
    CellRows cells = new CellRows(width, rows.size());
    SortedSet<Character> asFloor = new TreeSet<>();
    SortedSet<Character> asWall = new TreeSet<>();
    for (int y = 0; y < rows.size(); y++) {
      String row = rows.get(y);
      for (int x = 0; x < row.length(); x++) {
        char symbol = row.charAt(x);
        if (FLOORS.indexOf(symbol) >= 0) {
          cells.set(x, y, CellRows.FLOOR);
        } else if (walls.indexOf(symbol) >= 0 || isBoxLine(symbol)) {
          cells.set(x, y, CellRows.WALL);
          if (symbol != '#') {
            asWall.add(symbol);
          }
        } else if (features.indexOf(symbol) >= 0) {
          cells.set(x, y, CellRows.FEATURE);
          asFloor.add(symbol);
        } else if (symbol != ' ') {
          throw lines.get(y).unknownCell(x, row.codePointAt(x), '#');
        }
      }
    }
    note(asWall, "wall", notes);
    note(asFloor, "floor", notes);
    boolean ragged = rows.stream().anyMatch(row -> row.length() < width);
    return cells.toGrid(ragged ? "blanks and the ends of short rows" : "blanks", notes);
  }

  /** The rows with one character for each cell, and no margin. */
  private static List<String> cells(List<Line> lines) {
    List<String> bare = lines.stream().map(Line::bare).toList();
    // A full rectangle of # and . is the map, however unevenly it was indented.
    if (bare.stream()
        .allMatch(row -> row.length() == bare.get(0).length() && PLAIN.matcher(row).matches())) {
      return bare;
    }
    List<String> rows =
        lines.stream()
            .map(
                line ->
                    line.text()
                        .replace('\u00a0', ' ')
                        .replace("\"", lines.get(0).bare().startsWith("\"") ? "" : "\""))
            .toList();
    if (rows.stream().allMatch(row -> PARTED.matcher(row).matches())) {
      return rows.stream()
          .map(
              row ->
                  Pattern.compile("[,;\t]")
                      .splitAsStream(row)
                      .map(cell -> cell.isEmpty() ? " " : cell)
                      .collect(Collectors.joining()))
          .toList();
    }
    List<String> flush = String.join("\n", rows).stripIndent().lines().toList();
    boolean spaced =
        flush.stream()
            .allMatch(
                row ->
                    IntStream.range(0, row.length() / 2)
                        .allMatch(i -> row.charAt(2 * i + 1) == ' '));
    return spaced ? flush.stream().map(row -> row.replaceAll("(.).", "$1")).toList() : flush;
  }

  private static void note(SortedSet<Character> symbols, String meaning, Consumer<String> notes) {
    if (!symbols.isEmpty()) {
      notes.accept(
          symbols.stream()
              .map(String::valueOf)
              .collect(Collectors.joining(" ", "cells of ", " are read as " + meaning + ".")));
    }
  }

  private static boolean isWall(int symbol) {
    return WALLS.indexOf(symbol) >= 0 || isBoxLine(symbol);
  }

  private static boolean isBoxLine(int symbol) {
    return symbol >= '─' && symbol <= '╿';
  }
}
