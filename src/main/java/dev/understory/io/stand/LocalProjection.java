package dev.understory.io.stand;

import dev.understory.forest.MappedTree;
import dev.understory.forest.ObservationWindow;
import dev.understory.io.geo.CellSize;
import java.util.List;

/**
 * Turns longitude and latitude into metres east and north of a stand's south-west corner, at the
 * scale that the WGS 84 ellipsoid has in its middle.
 */
final class LocalProjection {
  private final double west;
  private final double south;
  private final CellSize degree;

  /** For trees whose x is a longitude and whose y is a latitude. */
  LocalProjection(List<MappedTree> trees) {
    // Counting from one of the trees keeps a stand whole that lies across the 180th meridian.
    double first = trees.get(0).x();
    west =
        trees.stream()
            .min((a, b) -> Double.compare(eastOf(first, a.x()), eastOf(first, b.x())))
            .orElseThrow()
            .x();
    ObservationWindow box = ObservationWindow.around(trees);
    south = box.yMin();
    degree = CellSize.ofDegrees(1, 1, (box.yMin() + box.yMax()) / 2);
  }

  MappedTree project(MappedTree tree) {
    return new MappedTree(x(tree.x()), y(tree.y()), tree.species(), tree.height());
  }

  /**
   * The same window in metres. One that is under a degree wide and near the stand is in degrees.
   */
  ObservationWindow window(ObservationWindow plot) {
    boolean degrees =
        plot.width() < 1
            && Math.abs(eastOf(west, plot.xMin())) < 1
            && Math.abs(plot.yMin() - south) < 1;
    return degrees
        ? new ObservationWindow(x(plot.xMin()), x(plot.xMax()), y(plot.yMin()), y(plot.yMax()))
        : plot;
  }

  private double x(double longitude) {
    return eastOf(west, longitude) * degree.x();
  }

  private double y(double latitude) {
    return (latitude - south) * degree.y();
  }

  private static double eastOf(double from, double longitude) {
    return Math.IEEEremainder(longitude - from, 360);
  }
}
