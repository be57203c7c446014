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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cave grids as text: MovingAI maps, and plain rows of {@code #} and {@code .} with no header. */
public final class GridText {
  private static final Pattern HEADER = Pattern.compile("(?i)(type|height|width)\\h+(.*)|(map)");
  private static final Pattern MARGIN = Pattern.compile("^\\h++|(?<!\\h)\\h++$");
  private static final Alphabet PLAIN = new Alphabet(".", "#");
  private static final Alphabet MOVING_AI = new Alphabet(".GS", "@OTW#");

  private record Alphabet(String floors, String walls) {}

  private record Line(Path file, int number, String text) {
    BadInputException fault(String message) {
      return new BadInputException(message).at(file + ":" + number);
    }
  }

  private GridText() {}

  /** A MovingAI map, with {@code .} for floor and {@code @} for wall. */
  public static Output.Content of(CaveGrid grid) {
    return Output.text(
        Words.format("type octile\nheight %d\nwidth %d\nmap\n", grid.height(), grid.width())
            + grid.toString().replace('#', '@'));
  }

  /** Reads the text of {@code file}. Blank lines, and spaces around a row, do not count. */
  static CaveGrid parse(String text, Path file) {
    List<Line> lines = new ArrayList<>();
    Iterator<String> source = text.lines().iterator();
    for (int number = 1; source.hasNext(); number++) {
      Line line = new Line(file, number, MARGIN.matcher(source.next()).replaceAll(""));
      if (!line.text().isEmpty()) {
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
    return HEADER.matcher(lines.get(0).text()).matches()
        ? movingAi(lines)
        : cells(lines, lines.get(0).text().length(), PLAIN);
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
    checkSize(mapLine, width, height);
    if (rows.size() != height) {
      throw mapLine.fault(
          Words.format(
              "the header says height %d, but %d rows follow; correct it, or copy the file again",
              height, rows.size()));
    }
    return cells(rows, width, MOVING_AI);
  }

  private static CaveGrid cells(List<Line> rows, int width, Alphabet alphabet) {
    checkSize(rows.get(0), width, rows.size());
    String known = alphabet.floors() + alphabet.walls();
    for (Line row : rows) {
      for (int x = 0; x < row.text().length(); x++) {
        if (known.indexOf(row.text().charAt(x)) < 0) {
          int symbol = row.text().codePointAt(x);
          throw row.fault(
              Words.format(
                  "cell %d is %s, which is neither floor nor wall; write %s for floor and %s for"
                      + " wall",
                  x + 1,
                  symbol > ' ' && symbol < 127
                      ? "'" + (char) symbol + "'"
                      : Words.format("U+%04X", symbol),
                  alphabet.floors().charAt(0),
                  alphabet.walls().charAt(0)));
        }
      }
      if (row.text().length() != width) {
        throw row.fault(
            Words.format(
                "this row has %d cells, where the map is %d wide; make all rows alike",
                row.text().length(), width));
      }
    }
    return CaveGrid.of(
        width, rows.size(), (x, y) -> alphabet.floors().indexOf(rows.get(y).text().charAt(x)) >= 0);
  }

  private static void checkSize(Line place, int width, int height) {
    try {
      CaveGrid.checkSize(width, height);
    } catch (BadInputException e) {
      throw e.at(place.file() + ":" + place.number());
    }
  }
}
