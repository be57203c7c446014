package dev.understory.study;

import com.google.common.primitives.Longs;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.understory.core.BadInputException;
import dev.understory.io.Output;
import dev.understory.io.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The votes of blind tests, in a CSV file. Columns that a user adds to it are kept. */
public record VoteFile(Path file) {
  private static final List<String> COLUMNS =
      List.of("question", "view", "seed", "left", "right", "chosen");
  private static final long MOST_BYTES = 64L << 20;

  /**
   * All its votes; none if there is no file yet.
   *
   * @throws BadInputException if it holds something else
   */
  public List<Vote> read() {
    return votes(table());
  }

  /**
   * Adds a vote, and returns all of them.
   *
   * @throws BadInputException if the file holds something else; it is then left as it is
   */
  public List<Vote> add(Vote vote) {
    List<List<String>> table = table();
    List<String> cells =
        List.of(
            vote.question(),
            vote.view(),
            Long.toString(vote.seed()),
            vote.left(),
            vote.right(),
            vote.chosen());
    table.add(
        headings(table).stream()
            .map(COLUMNS::indexOf)
            .map(i -> i < 0 ? "" : cells.get(i))
            .toList());
    List<Vote> votes = votes(table);
    Output.write(file, Output.csv(table));
    return votes;
  }

  private List<List<String>> table() {
    String text = file.toFile().length() > 0 ? TextFile.read(file, MOST_BYTES).strip() : "";
    if (text.isEmpty()) {
      return new ArrayList<>(List.of(COLUMNS));
    }
    String first = text.lines().findFirst().orElseThrow();
    char separator = first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',';
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(text)
        .stream()
        .map(row -> row.getFields().stream().map(String::strip).toList())
        .filter(row -> !row.stream().allMatch(String::isEmpty))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private List<String> headings(List<List<String>> table) {
    List<String> headings =
        table.stream()
            .limit(1)
            .flatMap(List::stream)
            .map(name -> name.toLowerCase(Locale.ROOT))
            .toList();
    if (!headings.containsAll(COLUMNS)) {
      throw refusal("its first line must name the columns " + String.join(", ", COLUMNS));
    }
    return headings;
  }

  private List<Vote> votes(List<List<String>> table) {
    List<Integer> places = COLUMNS.stream().map(headings(table)::indexOf).toList();
    List<Vote> votes = new ArrayList<>();
    for (List<String> row : table.subList(1, table.size())) {
      List<String> cells = places.stream().map(i -> i < row.size() ? row.get(i) : "").toList();
      Long seed = Longs.tryParse(cells.get(2));
      if (seed == null || cells.contains("") || !cells.subList(3, 5).contains(cells.get(5))) {
        throw refusal(
            "vote "
                + (votes.size() + 1)
                + " needs every column, with a whole seed and one of its two as chosen");
      }
      votes.add(
          new Vote(cells.get(0), cells.get(1), seed, cells.get(3), cells.get(4), cells.get(5)));
    }
    return votes;
  }

  private BadInputException refusal(String fault) {
    return new BadInputException(file + ": " + fault + "; mend the file, or move it away");
  }
}
