package dev.understory.forest;

import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the trees of a stand that are near a spot. */
public final class TreeIndex {
  private static final int NONE = -1;

  private final List<Tree> trees;
  private final double reach;
  private final CellGrid cells;
  private final int[] firstInCell;
  private final int[] next;

  /** An index for searches of {@code reach} metres. */
  public TreeIndex(Stand stand, double reach) {
    this.reach = reach;
    trees = stand.trees();
    cells = new CellGrid(stand.area(), reach, trees.size() + 1);
    firstInCell = new int[cells.count()];
    Arrays.fill(firstInCell, NONE);
    next = new int[trees.size()];
    for (int i = 0; i < next.length; i++) {
      int cell = cells.of(trees.get(i).x(), trees.get(i).z());
      next[i] = firstInCell[cell];
      firstInCell[cell] = i;
    }
  }

  /** The shade at a spot, from 0 to 1. The reach must be twice the widest crown's radius. */
  public double shadeAt(double x, double z) {
    double shade = 0;
    for (int row = cells.row(z - reach); row <= cells.row(z + reach); row++) {
      for (int column = cells.column(x - reach); column <= cells.column(x + reach); column++) {
        for (int i = firstInCell[cells.at(column, row)]; i != NONE && shade < 1; i = next[i]) {
          Tree tree = trees.get(i);
          double east = tree.x() - x;
          double south = tree.z() - z;
          shade += Tree.shade(tree.crownRadius(), Math.sqrt(east * east + south * south));
        }
      }
    }
    return Math.min(1, shade);
  }

  /** The trees within the reach of a spot, east to west and north to south. */
  public List<Tree> near(double x, double z) {
    List<Tree> near = new ArrayList<>();
    for (int row = cells.row(z - reach); row <= cells.row(z + reach); row++) {
      for (int column = cells.column(x - reach); column <= cells.column(x + reach); column++) {
        for (int i = firstInCell[cells.at(column, row)]; i != NONE; i = next[i]) {
          Tree tree = trees.get(i);
          if (Math.abs(tree.x() - x) <= reach && Math.abs(tree.z() - z) <= reach) {
            near.add(tree);
          }
        }
      }
    }
    return near;
  }

  /** The trees of an area of any size, edges included. */
  List<Tree> in(Area area) {
    List<Tree> inside = new ArrayList<>();
    for (int row = cells.row(area.north()); row <= cells.row(area.south()); row++) {
      for (int column = cells.column(area.west()); column <= cells.column(area.east()); column++) {
        for (int i = firstInCell[cells.at(column, row)]; i != NONE; i = next[i]) {
          if (area.contains(trees.get(i).x(), trees.get(i).z())) {
            inside.add(trees.get(i));
          }
        }
      }
    }
    return inside;
  }
}
