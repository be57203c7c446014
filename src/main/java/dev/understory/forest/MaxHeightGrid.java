package dev.understory.forest;

import dev.understory.core.Work;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.GroundSample;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Lake;
import dev.understory.terrain.Water;
import java.util.Arrays;

/**
 * The greatest height of ground and water in each block of an area. Most seeds fly above it, and
 * are spared the exact lookup in a map that is far too large for the cache.
 */
final class MaxHeightGrid {
  /** Cells of the field along a block's side. */
  private static final int BLOCK = 4;

  /** Added to each height to cover rounding errors, in metres. */
  private static final float MARGIN = 0.05f;

  /** The side of a block on fine ground, in metres. */
  private static final float FINE_BLOCK = 6;

  private final int firstColumn;
  private final int firstRow;
  private final float west;
  private final float north;
  private final float perMetre;
  private final int columns;
  private final int rows;
  private final float[] tops;

  MaxHeightGrid(HeightField ground, Water water, Area area, Work work) {
    firstColumn = ground.column(area.west());
    firstRow = ground.row(area.north());
    west = ground.x(firstColumn);
    north = ground.z(firstRow);
    perMetre = 1 / (BLOCK * ground.cellSize());
    columns = (ground.column(area.east()) - firstColumn) / BLOCK + 1;
    rows = (ground.row(area.south()) - firstRow) / BLOCK + 1;
    tops = new float[columns * rows];
    work.forEach(
        rows,
        row -> {
          for (int column = 0; column < columns; column++) {
            tops[row * columns + column] = top(ground, water, column, row) + MARGIN;
          }
        });
    water.lakes().forEach(this::raiseOver);
  }

  /**
   * For ground whose points are dear. It takes the corners of each block alone, so a seed may pass
   * through the tip of a crag.
   */
  MaxHeightGrid(FineGround ground, Area area) {
    firstColumn = 0;
    firstRow = 0;
    west = area.west();
    north = area.north();
    perMetre = 1 / FINE_BLOCK;
    columns = (int) (area.width() * perMetre) + 1;
    rows = (int) (area.depth() * perMetre) + 1;
    tops = new float[columns * rows];
    Arrays.fill(tops, Float.NEGATIVE_INFINITY);
    GroundSample sample = new GroundSample();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        ground.sample(
            west + (double) column * FINE_BLOCK, north + (double) row * FINE_BLOCK, 0, sample);
        float top = (float) Math.max(sample.height, sample.water) + MARGIN;
        for (int corner = 0; corner < 4; corner++) {
          int block =
              Math.max(0, Math.min(rows - 1, row - corner / 2)) * columns
                  + Math.max(0, Math.min(columns - 1, column - corner % 2));
          tops[block] = Math.max(tops[block], top);
        }
      }
    }
  }

  /** It looks one point past the block, since rounding may put a spot on the wrong side. */
  private float top(HeightField ground, Water water, int blockColumn, int blockRow) {
    int left = firstColumn + BLOCK * blockColumn;
    int upper = firstRow + BLOCK * blockRow;
    float top = water.level();
    for (int row = Math.max(0, upper - 1);
        row < Math.min(ground.height(), upper + BLOCK + 2);
        row++) {
      for (int column = Math.max(0, left - 1);
          column < Math.min(ground.width(), left + BLOCK + 2);
          column++) {
        float stream = water.streams().surface(column, row);
        top = Math.max(stream > top ? stream : top, ground.at(row * ground.width() + column));
      }
    }
    return top;
  }

  private void raiseOver(Lake lake) {
    int lastRow = Math.min(rows - 1, Math.floorDiv(lake.lastRow() + 1 - firstRow, BLOCK));
    int lastColumn =
        Math.min(columns - 1, Math.floorDiv(lake.lastColumn() + 1 - firstColumn, BLOCK));
    for (int row = Math.max(0, Math.floorDiv(lake.firstRow() - 2 - firstRow, BLOCK));
        row <= lastRow;
        row++) {
      for (int column = Math.max(0, Math.floorDiv(lake.firstColumn() - 2 - firstColumn, BLOCK));
          column <= lastColumn;
          column++) {
        tops[row * columns + column] =
            Math.max(tops[row * columns + column], lake.level() + MARGIN);
      }
    }
  }

  /** A height that neither ground nor water reaches at a spot of the area. */
  float over(float x, float z) {
    int column = Math.min(columns - 1, (int) ((x - west) * perMetre));
    return tops[Math.min(rows - 1, (int) ((z - north) * perMetre)) * columns + column];
  }
}
