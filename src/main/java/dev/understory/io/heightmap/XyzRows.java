package dev.understory.io.heightmap;

import com.google.common.collect.Iterables;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The rows of a table of x, y and a height. Fields may be parted by blanks, tabs, semicolons or
 * commas, have decimal commas, and stand below a title and a header that names them in any order.
 */
final class XyzRows {
  private static final Pattern EAST =
      Pattern.compile(
          "(x|e|east|easting|lon|long|lng|longitude|rechts\\w*|ost\\w*)([\\W_].*)?|\\w+_x");
  private static final Pattern NORTH =
      Pattern.compile("(y|n|north|northing|lat|latitude|hoch\\w*|nord\\w*)([\\W_].*)?|\\w+_y");
  private static final Pattern HEIGHT =
      Pattern.compile("(z|h|height|dem|value)([\\W_].*)?|(elev|alt).*|\\w+_z");
  private static final Pattern BOTH_MARKS =
      Pattern.compile("-?\\d{1,3}((,\\d{3})+\\.|(\\.\\d{3})+,)\\d+");
  private static final List<String> GAPS = List.of("", "nan", "na", "n/a", "null");
  private static final String PARTINGS = ";\t ,";
  private static final int LONGEST_LEAD = 50;

  private final BufferedReader in;

  /** The places of x, y and the height among the fields. */
  private final int[] places = {0, 1, 2};

  private final double[] numbers = new double[3];
  private List<String> names = List.of();

  /** What parted the last row that was read, which is tried first. */
  private char parting = ';';

  private int line;
  private int rows;

  XyzRows(BufferedReader in) {
    this.in = in;
  }

  /** Moves to the next row; false at the end. After a refusal it can go on. */
  boolean next() throws IOException {
    for (String raw = in.readLine(); raw != null; raw = in.readLine()) {
      line++;
      String text = raw.replace("\ufeff", "").replace("\u001a", "").replace('\u00a0', ' ');
      if (parse(text)) {
        rows++;
        return true;
      }
      if (text.matches("[\\s,;\"`]*") || (rows > 0 && text.startsWith("#"))) {
        continue;
      }
      boolean title = names.isEmpty() && !text.matches("[\\s\"]*[-+\u2212]?\\p{Nd}[^\\p{L}]*");
      if (rows > 0 || line > LONGEST_LEAD || !(name(text) || title)) {
        throw new BadInputException(
            Words.format(
                "line %d: '%s' is not three numbers; write x, y and the height on each line",
                line, Words.shortened(text, 40)));
      }
    }
    return false;
  }

  /** Takes a line for the header, if it names x, y and a height. */
  private boolean name(String text) {
    String plain =
        text.toLowerCase(Locale.ROOT).replaceFirst("^[#/ ]+", "").replaceAll(" [(\\[]", "(");
    for (char mark : ";\t, ".toCharArray()) {
      List<String> header = split(plain, mark);
      int x = Iterables.indexOf(header, EAST.asMatchPredicate()::test);
      int y = Iterables.indexOf(header, NORTH.asMatchPredicate()::test);
      int z =
          header.size() == 3
              ? 3 - x - y
              : Iterables.indexOf(header, HEIGHT.asMatchPredicate()::test);
      if (x >= 0 && y >= 0 && z >= 0 && x != y) {
        names = header;
        System.arraycopy(new int[] {x, y, z}, 0, places, 0, 3);
        return true;
      }
    }
    return false;
  }

  private boolean parse(String text) {
    if (parse(split(text, parting))) {
      return true;
    }
    for (int i = 0; i < PARTINGS.length(); i++) {
      if (parse(split(text, PARTINGS.charAt(i)))) {
        parting = PARTINGS.charAt(i);
        return true;
      }
    }
    return false;
  }

  /** Blanks, which may be tabs, come in runs. Any other mark parts fields that may be empty. */
  private static List<String> split(String text, char mark) {
    List<String> fields = new ArrayList<>(3);
    boolean quoted = false;
    for (int start = 0, end = 0; end <= text.length(); end++) {
      char c = end < text.length() ? text.charAt(end) : mark;
      quoted = end < text.length() && quoted != (c == '"');
      if (!quoted && (c == mark || (mark == ' ' && c == '\t'))) {
        if (end > start || mark != ' ') {
          fields.add(text.substring(start, end).replace("\"", "").strip());
        }
        start = end + 1;
      }
    }
    return fields;
  }

  private boolean parse(List<String> fields) {
    int count = Math.max(3, names.size());
    if (fields.size() < count
        || !fields.subList(count, fields.size()).stream().allMatch(String::isEmpty)) {
      return false;
    }
    try {
      for (int i = 0; i < 3; i++) {
        numbers[i] = number(fields.get(places[i]));
      }
    } catch (NumberFormatException e) {
      return false;
    }
    return Double.isFinite(x() + y());
  }

  private static double number(String field) {
    char last = field.isEmpty() ? ' ' : field.charAt(field.length() - 1);
    if ((last < '0' || last > '9') && GAPS.contains(field.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    if (last > '9' || last == ',' || field.length() > Limits.NUMBER_CHARACTERS) {
      throw new NumberFormatException();
    }
    String plain = field.replace('\u2212', '-');
    if (plain.indexOf(' ') >= 0 && plain.matches("-?\\d{1,3}( \\d{3})+([.,]\\d+)?")) {
      plain = plain.replace(" ", "");
    } else if (plain.indexOf(',') >= 0 && BOTH_MARKS.matcher(plain).matches()) {
      plain = plain.replaceAll("[.,](?=.*[.,])", "");
    }
    return Double.parseDouble(plain.replace(',', '.'));
  }

  double x() {
    return numbers[0];
  }

  double y() {
    return numbers[1];
  }

  double z() {
    return numbers[2];
  }

  /** What the header calls the columns, in lower case; none if there is no header. */
  List<String> names() {
    return names;
  }

  /** Whether the header speaks of longitude. */
  boolean inDegrees() {
    return !names.isEmpty() && names.get(places[0]).matches("(lon|lng).*");
  }

  /** Whether the header says that the heights are feet. */
  boolean inFeet() {
    return !names.isEmpty() && names.get(places[2]).matches(".*[\\W_](ft|feet)\\W*");
  }
}
