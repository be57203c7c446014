package dev.understory.forest;

import dev.understory.terrain.Area;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How trees are spaced in a window. The Clark-Evans index is 1, and L(r) is r, for trees placed at
 * random; clustering lowers the index and raises L, and even spacing does the opposite.
 */
public final class StandStatistics {
  private final ObservationWindow window;
  private final CellGrid cells;

  /** Positions from the window's corner, sorted by cell; cell c's lie from start[c]. */
  private final double[] x;

  private final double[] y;
  private final int[] start;
  private final double meanNearest;

  /** The statistics of the trees that lie in a window, which must have an area. */
  public StandStatistics(List<MappedTree> trees, ObservationWindow window) {
    this.window = window;
    List<MappedTree> inside =
        trees.stream().filter(tree -> window.contains(tree.x(), tree.y())).toList();
    cells =
        new CellGrid(
            new Area(0, 0, (float) window.width(), (float) window.height()),
            Math.max(window.width(), window.height()) / 65_536,
            inside.size() + 1);
    x = new double[inside.size()];
    y = new double[inside.size()];
    start = new int[cells.count() + 2];
    inside.forEach(tree -> start[cellOf(tree) + 2]++);
    Arrays.parallelPrefix(start, Integer::sum);
    for (MappedTree tree : inside) {
      int place = start[cellOf(tree) + 1]++;
      x[place] = tree.x() - window.xMin();
      y[place] = tree.y() - window.yMin();
    }
    meanNearest =
        x.length < 2
            ? Double.NaN
            : IntStream.range(0, x.length).mapToDouble(this::nearest).average().orElseThrow();
  }

  /** The statistics of a stand in a part of its map. */
  public static StandStatistics of(Stand stand, Area part) {
    return new StandStatistics(
        stand.trees().stream()
            .map(tree -> new MappedTree(tree.x(), -tree.z(), tree.species(), tree.height()))
            .toList(),
        new ObservationWindow(part.west(), part.east(), -part.south(), -part.north()));
  }

  private int cellOf(MappedTree tree) {
    return cells.of(tree.x() - window.xMin(), tree.y() - window.yMin());
  }

  public ObservationWindow window() {
    return window;
  }

  public int trees() {
    return x.length;
  }

  /** The side of the square that each tree would get if all got the same. */
  public double meanSpacing() {
    return Math.sqrt(window.area() / trees());
  }

  /** The mean distance from a tree to its nearest neighbour; NaN for fewer than two trees. */
  public double meanNearest() {
    return meanNearest;
  }

  /** Clark and Evans's R (1954), with no edge correction. */
  public double clarkEvans() {
    return meanNearest / (0.5 * meanSpacing());
  }

  /** R with Donnelly's edge correction (1978). */
  public double clarkEvansDonnelly() {
    double perimeter = 2 * (window.width() + window.height());
    return meanNearest
        / (0.5 * meanSpacing() + (0.0514 + 0.0412 / Math.sqrt(trees())) * perimeter / trees());
  }

  /**
   * Besag's L from Ripley's K, with translation weights.
   *
   * @param radii in rising order, each less than the window's shorter side
   */
  public double[] lFunction(double... radii) {
    double reach = radii[radii.length - 1];
    double[] sums = new double[radii.length];
    for (int i = 0; i < x.length; i++) {
      for (int row = cells.row(y[i] - reach); row <= cells.row(y[i] + reach); row++) {
        int end = start[cells.at(cells.column(x[i] + reach), row) + 1];
        for (int j = Math.max(i + 1, start[cells.at(cells.column(x[i] - reach), row)]);
            j < end;
            j++) {
          double distance = distance(i, j);
          if (distance <= reach) {
            int found = Arrays.binarySearch(radii, distance);
            sums[found < 0 ? -found - 1 : found] +=
                2
                    * window.area()
                    / ((window.width() - Math.abs(x[i] - x[j]))
                        * (window.height() - Math.abs(y[i] - y[j])));
          }
        }
      }
    }
    Arrays.parallelPrefix(sums, Double::sum);
    double pairs = Math.max(1, (double) x.length * (x.length - 1));
    return Arrays.stream(sums)
        .map(sum -> Math.sqrt(window.area() / pairs * sum / Math.PI))
        .toArray();
  }

  /** Evenly spaced radii for L, up to {@code reach} or a quarter of the window's shorter side. */
  public double[] radii(int count, double reach) {
    double last = Math.min(reach, Math.min(window.width(), window.height()) / 4);
    return IntStream.rangeClosed(1, count).mapToDouble(i -> last * i / count).toArray();
  }

  private double nearest(int i) {
    for (double reach = meanSpacing(); ; reach *= 2) {
      double least = Double.POSITIVE_INFINITY;
      for (int row = cells.row(y[i] - reach); row <= cells.row(y[i] + reach); row++) {
        int end = start[cells.at(cells.column(x[i] + reach), row) + 1];
        for (int j = start[cells.at(cells.column(x[i] - reach), row)]; j < end; j++) {
          least = j == i ? least : Math.min(least, distance(i, j));
        }
      }
      if (least <= reach) {
        return least;
      }
    }
  }

  private double distance(int i, int j) {
    return Math.sqrt((x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]));
  }
}
