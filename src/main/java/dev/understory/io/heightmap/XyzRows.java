package dev.understory.io.heightmap;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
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
 * The rows of a table of three numbers. They may be parted by blanks, tabs, semicolons or commas,
 * have decimal commas, and stand below a title and a header that names them in any order.
 */
final class XyzRows {
  private static final Pattern EAST =
      Pattern.compile(
          "(x|e|east|easting|lon|long|lng|longitude|rechts\\w*|ost\\w*)([\\W_].*)?|\\w+_x");
  private static final Pattern NORTH =
      Pattern.compile("(y|n|north|northing|lat|latitude|hoch\\w*|nord\\w*)([\\W_].*)?|\\w+_y");
  private static final List<String> GAPS = List.of("", "nan", "na", "null");
  private static final int LONGEST_LEAD = 50;

  private final BufferedReader in;
  private final double[] numbers = new double[3];
  private List<String> names = List.of();
  private int east = 0;
  private int north = 1;
  private int line;
  private int rows;

  XyzRows(BufferedReader in) {
    this.in = in;
  }

  /** Moves to the next row; false at the end. */
  boolean next() throws IOException {
    for (String text = in.readLine(); text != null; text = in.readLine()) {
      line++;
      List<String> fields = fields(text);
      if (parse(fields)) {
        rows++;
        return true;
      }
      if (fields.stream().allMatch(String::isEmpty) || (rows > 0 && text.startsWith("#"))) {
        continue;
      }
      if (rows > 0
          || line > LONGEST_LEAD
          || fields.stream().allMatch(field -> Doubles.tryParse(field) != null)) {
        throw new BadInputException(
            Words.format(
                "line %d: '%s' is not three numbers; write x, y and the height on each line",
                line, Words.shortened(text, 40)));
      }
      name(
          fields(
              text.toLowerCase(Locale.ROOT)
                  .replaceFirst("^[#/ ]+", "")
                  .replaceAll(" [(\\[]", "(")));
    }
    return false;
  }

  private void name(List<String> header) {
    int x = Iterables.indexOf(header, EAST.asMatchPredicate()::test);
    int y = Iterables.indexOf(header, NORTH.asMatchPredicate()::test);
    if (header.size() == 3) {
      names = header;
      boolean known = x >= 0 && y >= 0 && x != y;
      east = known ? x : 0;
      north = known ? y : 1;
    }
  }

  /** Commas part the fields only where nothing else makes three of them. */
  private static List<String> fields(String text) {
    List<String> fields = split(text, text.indexOf(';') >= 0 ? ';' : '\t');
    if (fields.size() != 3) {
      fields = text.contains(", ") || text.contains("\",\"") ? List.of() : split(text, ' ');
    }
    return fields.size() == 3 ? fields : split(text, ',');
  }

  private static List<String> split(String text, char parting) {
    List<String> fields = new ArrayList<>(3);
    String even =
        (parting == ' ' ? text.replace('\t', ' ') : text)
            .replace("\ufeff", "")
            .replace("\u001a", "")
            .replace('\u00a0', ' ');
    for (int start = 0, end; start <= even.length(); start = end + 1) {
      end = even.indexOf(parting, start);
      end = end < 0 ? even.length() : end;
      String field = even.substring(start, end).replace("\"", "").strip();
      if (!field.isEmpty() || (parting != ' ' && fields.size() < 3)) {
        fields.add(field);
      }
    }
    return fields;
  }

  private boolean parse(List<String> fields) {
    if (fields.size() != 3) {
      return false;
    }
    for (int i = 0; i < 3; i++) {
      String field = fields.get(i);
      if (i != east && i != north && GAPS.contains(field.toLowerCase(Locale.ROOT))) {
        numbers[i] = Double.NaN;
        continue;
      }
      if (field.isEmpty()
          || field.length() > Limits.NUMBER_CHARACTERS
          || field.charAt(field.length() - 1) > '9') {
        return false;
      }
      try {
        numbers[i] = Double.parseDouble(field.replace(',', '.').replace('\u2212', '-'));
      } catch (NumberFormatException e) {
        return false;
      }
    }
    return Double.isFinite(x() + y());
  }

  double x() {
    return numbers[east];
  }

  double y() {
    return numbers[north];
  }

  double z() {
    return numbers[3 - east - north];
  }

  /** What the header calls the third number, in lower case; empty if there is no header. */
  String heightName() {
    return names.isEmpty() ? "" : names.get(3 - east - north);
  }

  /** Whether the header speaks of longitude. */
  boolean inDegrees() {
    return !names.isEmpty() && names.get(east).matches("(lon|lng).*");
  }
}
