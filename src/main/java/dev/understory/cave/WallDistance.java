package dev.understory.cave;

/** The signed distance to the grid's walls: positive over floor, negative in the rock. */
final class WallDistance {
  // A 5-7 chamfer transform: a step along a row or column counts 5, and a diagonal one 7.
  private static final int STRAIGHT = 5;
  private static final int DIAGONAL = 7;
  private static final int BORDER = 2;

  private final int columns;
  private final int rows;
  private final float[] metres;

  WallDistance(CaveGrid grid) {
    columns = grid.width() + 2 * BORDER;
    rows = grid.height() + 2 * BORDER;
    byte[] toWall = distancesTo(false, grid);
    byte[] toFloor = distancesTo(true, grid);
    metres = new float[toWall.length];
    for (int i = 0; i < metres.length; i++) {
      float cells = (float) (toWall[i] - toFloor[i]) / STRAIGHT;
      metres[i] = (cells - Math.copySign(0.5f, cells)) * Cell.SIZE;
    }
  }

  private byte[] distancesTo(boolean floor, CaveGrid grid) {
    byte[] distances = new byte[columns * rows];
    for (int i = 0; i < distances.length; i++) {
      boolean there = grid.isFloor(i % columns - BORDER, i / columns - BORDER) == floor;
      distances[i] = there ? 0 : Byte.MAX_VALUE;
    }
    for (int i = columns + 1; i < distances.length; i++) {
      relax(distances, i, -1);
    }
    for (int i = distances.length - columns - 2; i >= 0; i--) {
      relax(distances, i, 1);
    }
    return distances;
  }

  private void relax(byte[] distances, int at, int side) {
    int row = at + side * columns;
    int straight = Math.min(distances[at + side], distances[row]) + STRAIGHT;
    int diagonal = Math.min(distances[row - 1], distances[row + 1]) + DIAGONAL;
    distances[at] = (byte) Math.min(distances[at], Math.min(straight, diagonal));
  }

  /** At a cell's centre, in metres. Next to a wall it is half a cell. */
  float of(int x, int y) {
    int column = Math.max(0, Math.min(columns - 1, x + BORDER));
    return metres[Math.max(0, Math.min(rows - 1, y + BORDER)) * columns + column];
  }

  /** At a point of the world, in metres, interpolated between the cells' centres. */
  float at(float worldX, float worldZ) {
    float gridX = worldX / Cell.SIZE - 0.5f;
    float gridY = worldZ / Cell.SIZE - 0.5f;
    int x = (int) Math.floor(gridX);
    int y = (int) Math.floor(gridY);
    float u = gridX - x;
    float north = of(x, y) * (1 - u) + of(x + 1, y) * u;
    float south = of(x, y + 1) * (1 - u) + of(x + 1, y + 1) * u;
    return north + (south - north) * (gridY - y);
  }
}
