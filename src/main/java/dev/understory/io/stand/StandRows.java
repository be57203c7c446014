package dev.understory.io.stand;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.forest.MappedTree;
import dev.understory.forest.ObservationWindow;
import dev.understory.io.stand.StandColumns.Column;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers a stand row by row, and then settles what only all rows together can tell. */
final class StandRows {
  private static final double FARTHEST = 1e8;

  /** Values past this are no heights of trees in metres. */
  private static final double TALLEST = 120;

  /** Metres are seldom given more finely, and degrees given more coarsely cannot place a tree. */
  private static final int DECIMALS_OF_DEGREES = 4;

  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern POINT =
      Pattern.compile("(?i)(?:SRID=\\d++;)?POINT ?Z?M? *+\\( *+([^ )]++) ++([^ )]++)");
  private static final Set<String> MISSING =
      Set.of("", "na", "<na>", "n/a", "#n/a", "nan", "null", "none", "-", ".");

  private final Path file;
  private final Consumer<String> notes;
  private final List<MappedTree> trees = new ArrayList<>();
  private final Set<String> converted = new LinkedHashSet<>();
  private @Nullable StandColumns columns;
  private boolean heightsInDoubt;
  private int unplaced;
  private int decimals;
  private @Nullable String pointSeen;
  private @Nullable String commaSeen;
  private boolean commaIsDecimal;

  StandRows(Path file, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
  }

  /** Says that no comma in a number parts thousands. */
  void trustCommas() {
    commaIsDecimal = true;
  }

  /** Counts an entry that has no position. */
  void skip() {
    unplaced++;
  }

  void note(String message) {
    notes.accept(message);
  }

  /** Takes one row, whose fields have no blanks round them. */
  void add(StandColumns layout, List<String> fields) {
    String x = field(fields, layout.x());
    String y = field(fields, layout.y());
    Matcher point = POINT.matcher(x);
    if (layout.x().equals(layout.y()) && point.lookingAt()) {
      x = point.group(1);
      y = point.group(2);
    }
    if (isMissing(x) || isMissing(y)) {
      skip();
      return;
    }
    Limits.checkTrees(trees.size() + 1L);
    if (columns == null || !heights(columns).exists()) {
      columns = layout;
    }
    String species = field(fields, layout.species());
    trees.add(
        new MappedTree(
            position(layout.x(), x),
            position(layout.y(), y),
            isMissing(species) ? "" : TreesCsv.unguarded(species),
            height(layout, field(fields, heights(layout)))));
  }

  StandFile finish() {
    if (columns == null) {
      throw new BadInputException(file + ": there is no tree with a position; add a row for each");
    }
    if (commaSeen != null && (pointSeen != null || !commaIsDecimal)) {
      throw new BadInputException(
          file
              + ": the comma in "
              + commaSeen
              + " may part thousands or decimals; write all numbers with a decimal point alone");
    }
    if (unplaced > 0) {
      note(
          Words.format(
              "%d of %d rows have no position, and are left out.",
              unplaced, unplaced + trees.size()));
    }
    converted.forEach(this::note);
    settleHeights(columns);
    LocalProjection projection = settleDegrees(columns) ? new LocalProjection(trees) : null;
    if (projection != null) {
      trees.replaceAll(projection::project);
      ObservationWindow box = ObservationWindow.around(trees);
      note(
          Words.format(
              "the positions are degrees of longitude and latitude, and become %.0f x %.0f m from"
                  + " the stand's south-west corner.",
              box.width(), box.height()));
    }
    return new StandFile(List.copyOf(trees), projection);
  }

  private static Column heights(StandColumns layout) {
    return layout.height().exists() ? layout.height() : layout.z();
  }

  /** A column such as H or Z may hold something else, so its values must look like heights. */
  private void settleHeights(StandColumns layout) {
    DoubleSummaryStatistics range =
        trees.stream().mapToDouble(MappedTree::height).filter(Double::isFinite).summaryStatistics();
    if (layout.heightIsCertain() || (range.getCount() == 0 && !heightsInDoubt)) {
      return;
    }
    boolean named = layout.height().exists();
    // The ground under a plot varies little beside its elevation, where its trees vary much.
    boolean tops =
        range.getMin() > 0
            && !layout.hasDiameters()
            && (layout.fromLidar() || range.getMax() > 1.5 * range.getMin());
    String name = Words.shortened(heights(layout).name(), 40);
    if (heightsInDoubt || range.getMax() > TALLEST || !(named || tops)) {
      trees.replaceAll(tree -> new MappedTree(tree.x(), tree.y(), tree.species(), Double.NaN));
      note(
          "the column "
              + name
              + " does not look like heights of trees, and is ignored; if it is, name it"
              + " height_m.");
    } else if (!named) {
      note(
          "the column "
              + name
              + " is taken for the trees' heights; if it is the ground's, name it elevation.");
    } else if (layout.height().metres() == 1) {
      note("the column " + name + " is taken for the trees' heights, in metres.");
    }
  }

  /**
   * Whether the positions are degrees. It puts the longitude first, where the file had it second.
   */
  private boolean settleDegrees(StandColumns layout) {
    ObservationWindow box = ObservationWindow.around(trees);
    double x = Math.max(Math.abs(box.xMin()), Math.abs(box.xMax()));
    double y = Math.max(Math.abs(box.yMin()), Math.abs(box.yMax()));
    boolean fits = x <= 360 && y <= 90;
    boolean swapped = !fits && x <= 90 && y <= 180;
    if (layout.degrees() && !fits && !swapped) {
      note("the positions are too large for degrees, and are taken as metres.");
    }
    // A pattern on the unit square is as small, but begins at the origin.
    double extent = Math.max(box.width(), box.height());
    boolean looksSo =
        extent > 0 && extent < 1 && Math.max(x, y) > 4 * extent && decimals >= DECIMALS_OF_DEGREES;
    if (!(fits || swapped) || !(layout.degrees() || looksSo)) {
      return false;
    }
    if (swapped) {
      trees.replaceAll(tree -> new MappedTree(tree.y(), tree.x(), tree.species(), tree.height()));
      note("no latitude is past 90, so the first coordinate is taken for the latitude.");
    }
    return true;
  }

  private double position(Column column, String text) {
    BigDecimal value = number(column, text);
    decimals = Math.max(decimals, value.scale());
    return value.doubleValue() * column.metres();
  }

  private double height(StandColumns layout, String text) {
    if (isMissing(text)) {
      return Double.NaN;
    }
    Column column = heights(layout);
    if (layout.heightIsCertain()) {
      return number(column, text).doubleValue();
    }
    // A column that may be something else must not spoil the file.
    try {
      double value = new BigDecimal(plain(text).replace(',', '.')).doubleValue();
      heightsInDoubt |= !Double.isFinite(value);
      noteUnit(column);
      return value * column.metres();
    } catch (NumberFormatException e) {
      heightsInDoubt = true;
      return Double.NaN;
    }
  }

  private void noteUnit(Column column) {
    if (column.metres() != 1) {
      converted.add(
          "the column " + column.name() + " is read in units of " + column.metres() + " m.");
    }
  }

  private BigDecimal number(Column column, String text) {
    String plain = plain(text);
    if (plain.contains(",")) {
      commaSeen = text;
      commaIsDecimal |= !GROUPED.matcher(plain).matches();
    } else if (plain.contains(".")) {
      pointSeen = text;
    }
    try {
      BigDecimal value = new BigDecimal(plain.replace(',', '.'));
      if (Math.abs(value.doubleValue()) > FARTHEST) {
        throw new BadInputException(column.name() + " = " + plain + " is too large; give metres");
      }
      noteUnit(column);
      return value;
    } catch (NumberFormatException e) {
      throw new BadInputException(
          column.name()
              + " = \""
              + Words.shortened(text, 40)
              + "\" is not a number; correct or remove the row",
          e);
    }
  }

  /** What is too long for a number is cut, and so becomes none. */
  private static String plain(String number) {
    return Words.shortened(number, Limits.NUMBER_CHARACTERS).replace('\u2212', '-');
  }

  private static String field(List<String> fields, Column column) {
    return column.exists() && column.index() < fields.size() ? fields.get(column.index()) : "";
  }

  private static boolean isMissing(String field) {
    return field.length() <= 4 && MISSING.contains(field.toLowerCase(Locale.ROOT));
  }
}
