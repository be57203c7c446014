package dev.understory.study;

import dev.understory.cave.CaveGrid;
import dev.understory.forest.Tree;
import dev.understory.level.Outdoors;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import java.util.Arrays;
import java.util.List;

/** Where a world has its heights, its trees or its floor, in 16 x 16 blocks. */
public final class Layout {
  private static final int SIDE = 16;

  /** One that is the same all over. */
  static final Layout BLANK = new Layout(new double[SIDE * SIDE]);

  /** With a mean of 0 and a length of 1, so that the product of two is their correlation. */
  private final double[] blocks;

  private final boolean even;

  Layout(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double length = Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum());
    even = length < 1e-9;
    blocks = Arrays.stream(values).map(v -> even ? 0 : (v - mean) / length).toArray();
  }

  /** That of the part of a world that a section makes. */
  static Layout of(World world, Section<?> subject) {
    if (subject.equals(Section.CAVE)) {
      CaveGrid grid = world.underground().orElseThrow().grid();
      return ofGrid(grid.width(), grid.height(), (x, y) -> grid.isFloor(x, y) ? 1 : 0);
    }
    Outdoors outdoors = world.outdoors().orElseThrow();
    if (subject.equals(Section.TERRAIN)) {
      HeightField field = outdoors.landscape().heights();
      return ofGrid(field.width(), field.height(), field::at);
    }
    double[] trees = new double[SIDE * SIDE];
    Area area = outdoors.stand().area();
    for (Tree tree : outdoors.stand().trees()) {
      trees[
          block((tree.z() - area.north()) / area.depth()) * SIDE
              + block((tree.x() - area.west()) / area.width())]++;
    }
    return new Layout(trees);
  }

  private interface Cells {
    double at(int column, int row);
  }

  private static Layout ofGrid(int width, int height, Cells cells) {
    int samples = 8 * SIDE;
    double[] sums = new double[SIDE * SIDE];
    for (int row = 0; row < samples; row++) {
      for (int column = 0; column < samples; column++) {
        sums[row * SIDE / samples * SIDE + column * SIDE / samples] +=
            cells.at(column * width / samples, row * height / samples);
      }
    }
    return new Layout(sums);
  }

  private static int block(double share) {
    return Math.max(0, Math.min(SIDE - 1, (int) (share * SIDE)));
  }

  /**
   * How much some layouts differ: 1 less their mean correlation, pair by pair. It is 0 if all are
   * the same, about 1 if they are unrelated, and NaN for fewer than two. Even ones are alike.
   */
  static double variation(List<Layout> layouts) {
    double count = layouts.size();
    double[] sum = new double[SIDE * SIDE];
    layouts.forEach(layout -> Arrays.setAll(sum, i -> sum[i] + layout.blocks[i]));
    double evens = (double) layouts.stream().filter(layout -> layout.even).count();
    double products = Arrays.stream(sum).map(v -> v * v).sum() + evens * evens - count;
    return count < 2 ? Double.NaN : Math.max(0, 1 - products / (count * (count - 1)));
  }
}
