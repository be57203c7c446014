package dev.understory.io.stand;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.io.Output;
import dev.understory.terrain.Area;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The list of a stand's trees, with x east and y north of the map's south-west corner. */
public final class TreesCsv {
  private static final Pattern FORMULA = Pattern.compile("['\\s]*[-=+@]");

  private TreesCsv() {}

  /** The file for a stand that grows on {@code map}. */
  public static Output.Content of(Stand stand, Area map) {
    return out -> {
      CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
      csv.writeRecord("x", "y", "elevation", "species", "height_m", "crown_radius_m", "age_s");
      for (Tree tree : stand.trees()) {
        csv.writeRecord(
            decimal((double) tree.x() - map.west()),
            decimal((double) map.south() - tree.z()),
            decimal(tree.y()),
            guarded(tree.species()),
            decimal(tree.height()),
            decimal(tree.crownRadius()),
            decimal(tree.age()));
      }
      csv.flush();
    };
  }

  /** A spreadsheet would run some texts as formulas, unless an apostrophe leads them. */
  private static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The text that a field was made from. */
  static String unguarded(String field) {
    return field.startsWith("'") && FORMULA.matcher(field).lookingAt() ? field.substring(1) : field;
  }

  private static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).toPlainString();
  }
}
