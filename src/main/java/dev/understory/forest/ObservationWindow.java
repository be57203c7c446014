package dev.understory.forest;

import java.util.List;

/** The rectangle in which a stand was mapped, in metres, with x east and y north. */
public record ObservationWindow(double xMin, double xMax, double yMin, double yMax) {
  /** The smallest window that holds some trees, at least one. */
  public static ObservationWindow around(List<MappedTree> trees) {
    var x = trees.stream().mapToDouble(MappedTree::x).summaryStatistics();
    var y = trees.stream().mapToDouble(MappedTree::y).summaryStatistics();
    return new ObservationWindow(x.getMin(), x.getMax(), y.getMin(), y.getMax());
  }

  public double width() {
    return xMax - xMin;
  }

  public double height() {
    return yMax - yMin;
  }

  /** In square metres. */
  double area() {
    return width() * height();
  }

  /** Whether a spot lies inside or on the edge. */
  public boolean contains(double x, double y) {
    return x >= xMin && x <= xMax && y >= yMin && y <= yMax;
  }
}
