package dev.understory.terrain;

/**
 * A part of a larger ground, stored whole.
 *
 * @param east how far its middle lies from the origin, in metres
 * @param south likewise
 */
public record GroundPart(HeightField field, float east, float south) {
  /** Every point of the cells that an area touches. */
  public static GroundPart of(GroundGrid ground, Area area) {
    int west = ground.column(area.west());
    int north = ground.row(area.north());
    int width = ground.column(area.east()) + 2 - west;
    int depth = ground.row(area.south()) + 2 - north;
    float[] heights = new float[width * depth];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = ground.at(west + i % width, north + i / width);
    }
    return new GroundPart(
        new HeightField(width, depth, ground.cellSize(), heights),
        (ground.x(west) + ground.x(west + width - 1)) / 2,
        (ground.z(north) + ground.z(north + depth - 1)) / 2);
  }

  /**
   * Fine ground to set into a coarse mesh of it, in place of the cells round an area. It has at
   * most about so many points, and over its outermost coarse cell it comes to meet that mesh.
   */
  public static GroundPart inset(GroundGrid fine, HeightField coarse, Area area, int mostPoints) {
    float cell = coarse.cellSize();
    int west = coarse.column(area.west() - cell);
    int north = coarse.row(area.north() - cell);
    int columns = coarse.column(area.east() + cell) + 1 - west;
    int rows = coarse.row(area.south() + cell) + 1 - north;
    int parts = 1;
    while (cell / parts > 1.5 * fine.cellSize()
        && 4.0 * parts * parts * columns * rows <= mostPoints) {
      parts *= 2;
    }
    int width = columns * parts + 1;
    int depth = rows * parts + 1;
    float[] heights = new float[width * depth];
    for (int i = 0; i < heights.length; i++) {
      int column = i % width;
      int row = i / width;
      double x = coarse.x(west) + (double) column * cell / parts;
      double z = coarse.z(north) + (double) row * cell / parts;
      double inside =
          Ramp.between(
              0,
              parts,
              Math.min(Math.min(column, width - 1 - column), Math.min(row, depth - 1 - row)));
      heights[i] = (float) (inside * fine.heightAt(x, z) + (1 - inside) * coarse.onGrid(x, z));
    }
    return new GroundPart(
        new HeightField(width, depth, cell / parts, heights),
        coarse.x(west) + columns * cell / 2,
        coarse.z(north) + rows * cell / 2);
  }

  /** What it covers of the larger ground. */
  public Area area() {
    Area own = field.area();
    return new Area(own.west() + east, own.north() + south, own.east() + east, own.south() + south);
  }
}
