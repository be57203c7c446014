package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cave grids as text: MovingAI maps, and rows of symbols or of numbers with no header. */
public final class GridText {
  private static final Pattern HEADER = Pattern.compile("(?i)(type|height|width)\\h+(.*)|(map)");
  private static final Pattern MARGIN = Pattern.compile("^\\h++|(?<!\\h)\\h++$");
  private static final String MOVING_AI_FLOORS = ".GS";
  private static final String MOVING_AI_WALLS = "@OTW#";

  /** One line of a file, as it is written. */
  record Line(Path file, int number, String text) {
    String bare() {
      return MARGIN.matcher(text).replaceAll("");
    }

    BadInputException fault(String message) {
      return new BadInputException(message).at(file + ":" + number);
    }

    BadInputException unknownCell(int x, int symbol, char wall) {
      return fault(
          Words.format(
              "cell %d is %s, which is neither floor nor wall; write . for floor and %s for wall",
              x + 1,
              symbol > ' ' && symbol < 127
                  ? "'" + (char) symbol + "'"
                  : Words.format("U+%04X", symbol),
              wall));
    }

    BadInputException wrongWidth(int cells, int width) {
      return fault(
          Words.format(
              "this row has %d cells, where the map is %d wide; make all rows alike",
              cells, width));
    }

    void checkSize(int width, int height) {
      try {
        CaveGrid.checkSize(width, height);
      } catch (BadInputException e) {
        throw e.at(file + ":" + number);
      }
    }
  }

  private GridText() {}

  /** A MovingAI map, with {@code .} for floor and {@code @} for wall. */
  public static Output.Content of(CaveGrid grid) {
    return Output.text(
        Words.format("type octile\nheight %d\nwidth %d\nmap\n", grid.height(), grid.width())
            + grid.toString().replace('#', '@'));
  }

  /** Whether the first lines of a text are those of a map, and of nothing else. */
  static boolean isMap(List<String> head) {
    List<String> rows = head.stream().filter(line -> !NumberRows.isFrame(line)).toList();
    if (rows.size() < 2) {
      return false;
    }
    // A few faulty rows leave it a map, so that reading it can name them.
    List<String> numbers = rows.stream().filter(NumberRows::isRow).toList();
    // A narrow table below a header is more likely a stand.
    boolean tiles =
        NumberRows.isRow(rows.get(0)) || (!numbers.isEmpty() && NumberRows.isWide(numbers.get(0)));
    return tiles
        ? 4 * numbers.size() >= 3 * rows.size() && NumberRows.looksLikeTiles(numbers)
        : rows.get(0).strip().matches("(?i)type\\h+octile")
            || rows.stream().allMatch(DrawnRows::isRow);
  }

  /** Reads the text of {@code file}. Blank lines, and a margin round the map, do not count. */
  static CaveGrid parse(String text, Path file, Consumer<String> notes) {
    List<Line> lines = new ArrayList<>();
    Iterator<String> source = text.lines().iterator();
    for (int number = 1; source.hasNext(); number++) {
      Line line = new Line(file, number, source.next());
      if (!NumberRows.isFrame(line.text()) && !line.text().isBlank()) {
        lines.add(line);
      }
      if (lines.size() > 2 * Limits.CAVE_SIDE) {
        throw line.fault(
            "a cave grid has at most " + Limits.CAVE_SIDE + " rows; use a smaller one");
      }
    }
    if (lines.isEmpty()) {
      throw new BadInputException(file + ": the file is blank; write rows of # and .");
    }
    if (HEADER.matcher(lines.get(0).bare()).matches()) {
      return movingAi(
          lines.stream().map(line -> new Line(file, line.number(), line.bare())).toList());
    }
    if (!NumberRows.isRow(lines.get(0).text())) {
      if (2 * lines.stream().filter(line -> NumberRows.isRow(line.text())).count() > lines.size()) {
        throw lines
            .get(0)
            .fault("this row is not whole numbers like the others; correct or remove it");
      }
      return DrawnRows.parse(lines, notes);
    }
    TileGrid tiles = NumberRows.parse(lines);
    try {
      return tiles.toGrid(Map.of(), notes);
    } catch (BadInputException e) {
      throw e.at(file);
    }
  }

  private static CaveGrid movingAi(List<Line> lines) {
    Map<String, Integer> sides = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Matcher header = HEADER.matcher(line.text());
      if (!header.matches()) {
        throw line.fault("the header goes on to something else; it takes type, height, width, map");
      }
      if (header.group(3) != null) {
        return body(line, lines.subList(i + 1, lines.size()), sides);
      }
      String key = header.group(1).toLowerCase(Locale.ROOT);
      if (!key.equals("type")) {
        if (!header.group(2).matches("0*[1-9]\\d{0,8}")) {
          throw line.fault(key + " takes a whole number from 1 to " + Limits.CAVE_SIDE);
        }
        sides.put(key, Integer.valueOf(header.group(2)));
      }
    }
    throw lines
        .get(lines.size() - 1)
        .fault("the file ends within its header; add map and the rows");
  }

  private static CaveGrid body(Line mapLine, List<Line> rows, Map<String, Integer> sides) {
    Integer width = sides.get("width");
    Integer height = sides.get("height");
    if (width == null || height == null) {
      throw mapLine.fault(
          "the header lacks its " + (width == null ? "width" : "height") + "; add it");
    }
    mapLine.checkSize(width, height);
    if (rows.size() != height) {
      throw mapLine.fault(
          Words.format(
              "the header says height %d, but %d rows follow; correct it, or copy the file again",
              height, rows.size()));
    }
    for (Line row : rows) {
      for (int x = 0; x < row.text().length(); x++) {
        if ((MOVING_AI_FLOORS + MOVING_AI_WALLS).indexOf(row.text().charAt(x)) < 0) {
          throw row.unknownCell(x, row.text().codePointAt(x), '@');
        }
      }
      if (row.text().length() != width) {
        throw row.wrongWidth(row.text().length(), width);
      }
    }
    return CaveGrid.of(
        width, height, (x, y) -> MOVING_AI_FLOORS.indexOf(rows.get(y).text().charAt(x)) >= 0);
  }
}
