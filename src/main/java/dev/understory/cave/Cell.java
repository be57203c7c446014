package dev.understory.cave;

/** A cell of a cave grid. In the world, the grid's north-west corner is at x = 0, z = 0. */
public record Cell(int x, int y) {
  /** The side of a cell, in metres. */
  public static final float SIZE = 3;

  /** The cell that holds a point of the world. */
  public static Cell at(float worldX, float worldZ) {
    return new Cell((int) Math.floor(worldX / SIZE), (int) Math.floor(worldZ / SIZE));
  }

  /** The x of its centre, in metres. */
  public float worldX() {
    return (x + 0.5f) * SIZE;
  }

  /** The z of its centre, in metres. */
  public float worldZ() {
    return (y + 0.5f) * SIZE;
  }

  /** The straight distance from its centre to a point of the world, in metres, ignoring height. */
  public float distanceTo(float pointX, float pointZ) {
    float east = pointX - worldX();
    float south = pointZ - worldZ();
    return (float) Math.sqrt(east * east + south * south);
  }
}
