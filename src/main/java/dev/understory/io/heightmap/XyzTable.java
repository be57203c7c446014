package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.TextDecoder;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.TextFile;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.geo.MapProjection;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.RasterReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A grid that is written a point to a line, in any order. Points that are left out are gaps. */
final class XyzTable {
  /** What a stand may call its columns. Planted trees, too, can stand on a grid. */
  private static final Pattern OF_TREES =
      Pattern.compile(
          "(tree|stem|dbh|diam|species|crown).*|(sp|age|tag|marks?|size|ht|height|h|d)([\\W_].*)?");

  private static final double TALLEST_TREE = 120;
  private static final int SAMPLED_ROWS = 20_000;
  private static final int FORGIVEN_ROWS = 5;

  /** How far from its place on the grid a rounded coordinate may lie, in cells. */
  private static final double OFF_GRID = 0.2;

  /** A table with fewer of its grid's points than this is taken for scattered points. */
  private static final double LEAST_FILLED = 0.05;

  /** The columns or the rows of a grid. */
  private record Axis(double first, double step, int count) {
    /** The even steps that all these coordinates lie on, if there are such. */
    static Optional<Axis> of(Set<Double> coordinates) {
      double[] sorted = coordinates.stream().mapToDouble(Double::doubleValue).sorted().toArray();
      if (sorted.length < 2) {
        return Optional.of(new Axis(sorted[0], 1, 1));
      }
      double[] gaps =
          IntStream.range(1, sorted.length)
              .mapToDouble(i -> sorted[i] - sorted[i - 1])
              .sorted()
              .toArray();
      // Rounding makes the gaps uneven, so they are counted, and the step is taken from the whole.
      double usual = gaps[(gaps.length - 1) / 2];
      double steps = Arrays.stream(gaps).map(gap -> Math.rint(gap / usual)).sum();
      Axis axis =
          new Axis(sorted[0], (sorted[sorted.length - 1] - sorted[0]) / steps, (int) (steps + 1));
      return Optional.of(axis)
          .filter(
              a ->
                  Arrays.stream(sorted)
                      .allMatch(c -> Math.abs((c - a.first) / a.step - a.place(c)) <= OFF_GRID));
    }

    int place(double coordinate) {
      return (int) Math.round((coordinate - first) / step);
    }
  }

  /** The coordinates that occur in some rows. */
  private static final class Extent {
    final Set<Double> xs = new HashSet<>();
    final Set<Double> ys = new HashSet<>();
    double highest;
    long rows;

    /** Adds rows until it has so many, or more coordinates than a grid is likely to. */
    void add(XyzRows table, long most) throws IOException {
      while (rows < most
          && xs.size() + ys.size() <= 8 * Limits.HEIGHTMAP_FILE_SIDE
          && table.next()) {
        rows++;
        xs.add(table.x() + 0.0);
        ys.add(table.y() + 0.0);
        highest = table.z() > highest ? table.z() : highest;
      }
    }

    /** The share of its grid's points that the rows would fill; 0 if they lie on no grid. */
    double filled() {
      return rows == 0
          ? 0
          : Axis.of(xs)
              .flatMap(x -> Axis.of(ys).map(y -> rows / ((double) x.count * y.count)))
              .orElse(0.0);
    }
  }

  private XyzTable() {}

  /** Whether a file begins as such a table, and not as a list of trees or a cave map. */
  static boolean isShownBy(Path file) throws IOException {
    String head = TextDecoder.decode(Input.head(file));
    if (head.indexOf('\0') >= 0 || head.lines().count() < 4) {
      return false;
    }
    try (BufferedReader in = TextFile.reader(file)) {
      XyzRows table = new XyzRows(in);
      Extent extent = new Extent();
      // A table with a few faulty rows is still one, and its reader will name them.
      for (int faults = 0; !sample(table, extent); faults++) {
        if (faults == FORGIVEN_ROWS) {
          return false;
        }
      }
      boolean trees =
          table.names().stream()
              .anyMatch(
                  name ->
                      OF_TREES.matcher(name).matches()
                          && !(name.startsWith("h") && extent.highest > TALLEST_TREE));
      // The first rows of a large table that is in no order fill little of its grid.
      double least = extent.rows == SAMPLED_ROWS ? Double.MIN_VALUE : 0.3;
      boolean repeats = Math.min(extent.xs.size(), extent.ys.size()) * 2L <= extent.rows;
      boolean dense =
          extent.xs.size() + extent.ys.size() < extent.rows / 4 || extent.filled() > 0.3;
      return !trees
          && extent.rows >= 4
          && repeats
          && dense
          && extent.filled() >= least
          && extent.filled() <= 1.01;
    }
  }

  /** Whether the rest of the sample is added with no fault. */
  private static boolean sample(XyzRows table, Extent extent) throws IOException {
    try {
      extent.add(table, SAMPLED_ROWS);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  static HeightSource open(Path file, Hints hints) throws IOException {
    Extent extent = new Extent();
    XyzRows head;
    try (BufferedReader in = TextFile.reader(file)) {
      head = new XyzRows(in);
      extent.add(head, Long.MAX_VALUE);
    }
    if (extent.rows == 0) {
      throw new BadInputException(
          "no line holds three numbers; write x, y and the height on each line");
    }
    if (extent.filled() < LEAST_FILLED
        || (extent.rows > 4 && extent.rows <= Math.min(extent.xs.size(), extent.ys.size()))) {
      throw new BadInputException(
          "its points are scattered, and lie on no grid. If it is a point cloud, make a grid of it"
              + " with gdal_grid or PDAL; if it is a stand, name its columns x and y in a .csv"
              + " file");
    }
    Axis columns = Axis.of(extent.xs).orElseThrow();
    Axis rows = Axis.of(extent.ys).orElseThrow();
    RasterReader points =
        (window, sink) -> {
          try (BufferedReader in = TextFile.reader(file)) {
            give(new XyzRows(in), columns, rows, sink);
          }
        };
    GeoTransform place =
        new GeoTransform(
            columns.first - columns.step / 2,
            rows.first + (rows.count - 0.5) * rows.step,
            columns.step,
            -rows.step);
    CoordinateSystem system =
        new CoordinateSystem("", head.inDegrees() ? MapProjection.DEGREES : null, Double.NaN);
    String unit = head.inFeet() ? "ft" : "";
    return new HeightSource(
        "XYZ table",
        columns.count,
        rows.count,
        points,
        Numbers.MEASURED,
        new MapMetadata(place, system, Double.NaN, Double.NaN, Double.NaN, unit),
        hints);
  }

  private static void give(XyzRows table, Axis columns, Axis rows, RasterReader.RowSink sink)
      throws IOException {
    BitSet seen = new BitSet();
    float[][] point = new float[1][1];
    while (table.next()) {
      int row = rows.count - 1 - rows.place(table.y());
      int column = columns.place(table.x());
      if (seen.get(row * columns.count + column)) {
        throw new BadInputException(
            Words.format(
                "it has two heights at x = %s, y = %s; keep one",
                Words.exact(table.x()), Words.exact(table.y())));
      }
      seen.set(row * columns.count + column);
      point[0][0] = (float) table.z();
      sink.accept(row, column, 1, point);
    }
  }
}
