package dev.understory.cave;

/** A grid that is being dug. It starts as solid rock, or as a copy of a grid. */
final class CaveGridBuilder {
  private final int width;
  private final int height;
  private final int stride;
  private final long[] words;
  private int floorCount;

  CaveGridBuilder(int width, int height) {
    this(width, height, new long[CaveGrid.stride(width) * height], 0);
  }

  CaveGridBuilder(CaveGrid grid) {
    this(grid.width(), grid.height(), grid.copyOfWords(), grid.floorCount());
  }

  private CaveGridBuilder(int width, int height, long[] words, int floorCount) {
    this.width = width;
    this.height = height;
    this.stride = CaveGrid.stride(width);
    this.words = words;
    this.floorCount = floorCount;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  int floorCount() {
    return floorCount;
  }

  /** Whether a cell lies within the outer ring. */
  boolean inside(int x, int y) {
    return x > 0 && y > 0 && x < width - 1 && y < height - 1;
  }

  /** Whether a cell, which must be on the map, is floor. */
  boolean isFloor(int x, int y) {
    return (words[y * stride + (x >> 6)] >>> x & 1) != 0;
  }

  /** Makes floor of a cell on the map. */
  void dig(int x, int y) {
    int at = y * stride + (x >> 6);
    floorCount += (int) (~words[at] >>> x & 1);
    words[at] |= 1L << x;
  }

  /** Digs as much of a rectangle around a cell as lies within the outer ring. */
  void digAround(int x, int y, int across, int down) {
    int west = x - across / 2;
    int north = y - down / 2;
    for (int row = Math.max(1, north); row < Math.min(height - 1, north + down); row++) {
      for (int column = Math.max(1, west); column < Math.min(width - 1, west + across); column++) {
        dig(column, row);
      }
    }
  }

  CaveGrid grid() {
    return new CaveGrid(width, height, words.clone());
  }
}
