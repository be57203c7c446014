package dev.understory.io.stand;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.forest.MappedTree;
import dev.understory.io.TextFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a mapped stand as spreadsheets save it: parted by commas, semicolons or tabs, with a
 * decimal point or comma, columns in any order and case, and title or blank rows.
 */
public final class StandCsv {
  private static final long GREATEST_BYTES = 200L << 20;
  private static final int TITLE_ROWS = 20;
  private static final double FARTHEST = 1e8;
  private static final Pattern UNIT = Pattern.compile("[ _]{0,9}(\\(m\\)|\\[m]|_m)$");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private record Header(
      char separator, long line, int fields, int x, int y, int species, int height) {}

  private final Path file;
  private final Header header;
  private @Nullable String pointSeen;
  private @Nullable String commaSeen;
  private boolean commaIsDecimal;

  private StandCsv(Path file, Header header) {
    this.file = file;
    this.header = header;
  }

  /** The trees of a file with columns x and y, and optionally species and height_m. */
  public static List<MappedTree> read(Path file) {
    String text = TextFile.read(file, GREATEST_BYTES);
    try {
      return new StandCsv(file, header(text, file)).rows(text);
    } catch (CsvParseException e) {
      throw new BadInputException(
          file + ": not valid CSV (" + e.getMessage() + "); save it again as CSV", e);
    }
  }

  private static Stream<CsvRecord> records(String text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(text)
        .stream();
  }

  private static Header header(String text, Path file) {
    for (char separator : new char[] {',', ';', '\t', '|'}) {
      for (CsvRecord row : records(text, separator).limit(TITLE_ROWS).toList()) {
        List<String> names =
            row.getFields().stream()
                .map(name -> UNIT.matcher(clean(name).toLowerCase(Locale.ROOT)).replaceFirst(""))
                .toList();
        if (names.contains("x") && names.contains("y")) {
          if (Collections.frequency(names, "x") + Collections.frequency(names, "y") > 2) {
            throw new BadInputException(
                file
                    + ":"
                    + row.getStartingLineNumber()
                    + ": more than one column is named x or y; rename the others");
          }
          return new Header(
              separator,
              row.getStartingLineNumber(),
              names.size(),
              names.indexOf("x"),
              names.indexOf("y"),
              names.indexOf("species"),
              names.indexOf("height"));
        }
      }
    }
    throw new BadInputException(
        file + ": no header row names the columns x and y; add one, such as x,y,height_m");
  }

  private List<MappedTree> rows(String text) {
    List<MappedTree> trees = new ArrayList<>();
    records(text, header.separator())
        .filter(
            row ->
                row.getStartingLineNumber() > header.line()
                    && !row.getFields().stream().allMatch(field -> clean(field).isEmpty()))
        .forEach(
            row -> {
              try {
                Limits.checkTrees(trees.size() + 1L);
                trees.add(tree(row));
              } catch (BadInputException e) {
                throw e.at(file + ":" + row.getStartingLineNumber());
              }
            });
    if (trees.isEmpty()) {
      throw new BadInputException(file + ": there is no tree under the header; add a row for each");
    }
    if (commaSeen != null
        && (pointSeen != null || (header.separator() != ';' && !commaIsDecimal))) {
      throw new BadInputException(
          file
              + ": the comma in "
              + commaSeen
              + " may part thousands or decimals; write all numbers with a decimal point alone");
    }
    return trees;
  }

  private MappedTree tree(CsvRecord row) {
    if (row.getFields().stream().skip(header.fields()).anyMatch(field -> !clean(field).isEmpty())) {
      throw new BadInputException(
          "the row has more fields than the header; with decimal commas, part the fields by"
              + " semicolons");
    }
    String height = field(row, header.height());
    boolean unknown =
        List.of("", "na", "n/a", "nan", "null", "-").contains(height.toLowerCase(Locale.ROOT));
    return new MappedTree(
        number("x", field(row, header.x())),
        number("y", field(row, header.y())),
        TreesCsv.unguarded(field(row, header.species())),
        unknown ? Double.NaN : number("height", height));
  }

  private static String field(CsvRecord row, int column) {
    return column < 0 || column >= row.getFieldCount() ? "" : clean(row.getField(column));
  }

  private static String clean(String field) {
    return field.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
  }

  private double number(String column, String text) {
    // What is too long for a number is cut, and so becomes none.
    String plain = Words.shortened(text, Limits.NUMBER_CHARACTERS).replace('\u2212', '-');
    if (plain.contains(",")) {
      commaSeen = text;
      commaIsDecimal |= !GROUPED.matcher(plain).matches();
    } else if (plain.contains(".")) {
      pointSeen = text;
    }
    try {
      double value = new BigDecimal(plain.replace(',', '.')).doubleValue();
      if (Math.abs(value) > FARTHEST) {
        throw new BadInputException(column + " = " + text + " is too large; give metres");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new BadInputException(
          column
              + " = \""
              + Words.shortened(text, 40)
              + "\" is not a number; correct or remove the row",
          e);
    }
  }
}
