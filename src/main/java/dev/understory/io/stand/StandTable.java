package dev.understory.io.stand;

import com.google.common.primitives.Longs;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.understory.core.BadInputException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stand's table as spreadsheets and R save it: parted by commas, semicolons, tabs, bars or
 * blanks, with columns in any order and case, row names, and title or blank rows.
 */
final class StandTable {
  private static final int TITLE_ROWS = 20;
  private static final int FEW_ROWS = 5;
  private static final Pattern BLANK_PARTED = Pattern.compile("\"([^\"]*+)\"|[^\\h]++");

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand )?totals?|sum|mean|average):?");

  private record Row(long line, List<String> fields) {}

  private record Header(char separator, long line, int fields, StandColumns columns) {}

  private StandTable() {}

  /** Whether the beginning of a text has a row that names positions. */
  static boolean hasHeader(String head) {
    try {
      return header(head, Path.of(""), StandColumns::of) != null;
    } catch (BadInputException e) {
      // Positions that are named twice are a stand's fault, which reading it will report.
      return true;
    } catch (CsvParseException e) {
      return false;
    }
  }

  static void read(String text, Path file, StandRows stand) {
    try {
      Header usual = header(text, file, StandColumns::of);
      Header header = usual == null ? header(text, file, StandColumns::guessed) : usual;
      if (header == null) {
        throw new BadInputException(
            file
                + ": no header row names the columns x and y, easting and northing, or lon and lat;"
                + " add one, such as x,y,height_m");
      }
      if (usual == null) {
        stand.note(
            "the positions are taken from "
                + Stream.of(header.columns().x().name(), header.columns().y().name())
                    .distinct()
                    .collect(Collectors.joining(" and "))
                + "; to use other columns, name them x and y.");
      }
      if (header.separator() == ';') {
        stand.trustCommas();
      }
      int first = hasRowNames(text, header) ? 1 : 0;
      body(text, header)
          .forEach(
              row -> {
                List<String> fields = row.fields().subList(first, row.fields().size());
                if (!row.fields().isEmpty() && SUMMARY.matcher(row.fields().get(0)).matches()) {
                  stand.note("line " + row.line() + " sums up the others, and is left out.");
                  return;
                }
                try {
                  checkLength(fields, header);
                  stand.add(header.columns(), fields);
                } catch (BadInputException e) {
                  throw e.at(file + ":" + row.line());
                }
              });
    } catch (CsvParseException e) {
      throw new BadInputException(
          file + ": not valid CSV (" + e.getMessage() + "); save it again as CSV", e);
    }
  }

  /**
   * Of several rows that could be it, one with plain x and y goes first, for a title may say "E,
   * N".
   */
  private static @Nullable Header header(
      String text, Path file, Function<List<String>, @Nullable StandColumns> naming) {
    Header found = null;
    for (char separator : new char[] {',', ';', '\t', '|', ' '}) {
      for (Row row : rows(text, separator).limit(TITLE_ROWS).toList()) {
        StandColumns columns;
        try {
          columns = naming.apply(row.fields());
        } catch (BadInputException e) {
          throw e.at(file + ":" + row.line());
        }
        if (columns == null) {
          continue;
        }
        Header header = new Header(separator, row.line(), row.fields().size(), columns);
        if (separator != ' ' && columns.x().name().matches("(?i)x(?![a-z]).*")) {
          return header;
        }
        // Blanks also part the words of a title, so the last such row is the header.
        found = found == null || found.separator() == separator ? header : found;
      }
    }
    return found;
  }

  /**
   * R puts a name before each row, and none before the header. A decimal comma or a column with no
   * name also adds a field, so the names must be quoted or count the rows. Between commas they may
   * skip no number.
   */
  private static boolean hasRowNames(String text, Header header) {
    boolean counted = true;
    boolean longer = false;
    long count = 0;
    long last = 0;
    for (Iterator<Row> rows = body(text, header).iterator(); rows.hasNext(); count++) {
      List<String> fields = rows.next().fields();
      if (fields.size() != header.fields() + 1) {
        return false;
      }
      longer |= !fields.get(header.fields()).isEmpty();
      long number = Objects.requireNonNullElse(Longs.tryParse(fields.get(0)), 0L);
      counted &= header.separator() == ',' ? number == last + 1 : number > last;
      last = number;
    }
    boolean quoted =
        text.lines().skip(header.line()).limit(1).anyMatch(row -> row.startsWith("\""));
    // A few rising numbers may as well be positions.
    return longer && (quoted || (counted && count > (last == count ? 1 : FEW_ROWS)));
  }

  private static void checkLength(List<String> fields, Header header) {
    if (fields.stream().skip(header.fields()).anyMatch(field -> !field.isEmpty())) {
      throw new BadInputException(
          header.separator() == ','
              ? "the row has more fields than the header; with decimal commas, part the fields by"
                  + " semicolons"
              : "the row has more fields than the header; name each column, and put names of"
                  + " several words in quotes");
    }
    if (header.separator() == ' ' && fields.size() < header.fields()) {
      throw new BadInputException(
          "the row has fewer fields than the header; between blanks, write NA for a missing value");
    }
  }

  private static Stream<Row> body(String text, Header header) {
    return rows(text, header.separator())
        .filter(
            row -> row.line() > header.line() && !row.fields().stream().allMatch(String::isEmpty));
  }

  private static Stream<Row> rows(String text, char separator) {
    if (separator == ' ') {
      AtomicLong number = new AtomicLong();
      return text.lines().map(line -> new Row(number.incrementAndGet(), words(line)));
    }
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(text)
        .stream()
        .map(
            row ->
                new Row(
                    row.getStartingLineNumber(),
                    row.getFields().stream().map(StandTable::clean).toList()));
  }

  private static List<String> words(String line) {
    // A table that NumPy wrote has a # before its header.
    return BLANK_PARTED
        .matcher(line.startsWith("#") ? line.substring(1) : line)
        .results()
        .map(word -> clean(word.group(1) == null ? word.group() : word.group(1)))
        .toList();
  }

  private static String clean(String field) {
    return field.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
  }
}
