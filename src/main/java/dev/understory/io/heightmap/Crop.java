package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.geo.CellSize;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * The part of a file to use, in metres east and north of its south-western point.
 *
 * @param cellSize the distance between columns that the user gives, in place of the file's
 * @param cellAspect the same for the distance between rows over that
 */
public record Crop(
    double x,
    double y,
    double width,
    double depth,
    OptionalDouble cellSize,
    OptionalDouble cellAspect) {
  /** The columns and rows that it covers in a grid; all of them if the cell size is not known. */
  Rectangle window(int columns, int rows, Optional<CellSize> told, Consumer<String> guesses) {
    Rectangle all = new Rectangle(columns, rows);
    if (cellSize.isEmpty() && told.isEmpty()) {
      return all;
    }
    double across = cellSize.orElseGet(() -> told.orElseThrow().x());
    double down = across * cellAspect.orElse(told.map(cell -> cell.y() / cell.x()).orElse(1.0));
    double west = Math.rint(x / across);
    double south = Math.rint(y / down);
    Rectangle2D asked =
        new Rectangle2D.Double(
            west,
            rows - 1 - south - Math.rint(depth / down),
            Math.rint(width / across) + 1,
            Math.rint(depth / down) + 1);
    Rectangle2D inside = asked.createIntersection(all);
    String extent = Words.format("%.0f x %.0f m", (columns - 1) * across, (rows - 1) * down);
    if (inside.getWidth() < 2 || inside.getHeight() < 2) {
      throw new BadInputException(
          "terrain.crop leaves less than 2 x 2 points of it. It takes [x, y, width, depth] in"
              + " metres from the south-west corner, and the map measures "
              + extent);
    }
    if (asked.getWidth() - inside.getWidth() > 1 || asked.getHeight() - inside.getHeight() > 1) {
      guesses.accept(
          "measures "
              + extent
              + ", and terrain.crop reaches past its edge: the part within it is used.");
    }
    return inside.getBounds();
  }
}
