package dev.understory.terrain;

/**
 * Gradient noise at the points of a grid, row by row. Along one lattice row the noise of a column
 * is a straight line in z, so a point costs only a blend of the two lines around it.
 */
final class GradientNoiseRows {
  /** What depends on the column alone, shared by all threads. */
  static final class Columns {
    private final GradientNoise noise;
    private final long[] cell;
    private final float[] east;
    private final float[] fade;

    Columns(GradientNoise noise, int width) {
      this.noise = noise;
      cell = new long[width];
      east = new float[width];
      fade = new float[width];
      for (int x = 0; x < width; x++) {
        double u = noise.u(x);
        cell[x] = (long) Math.floor(u);
        east[x] = (float) (u - cell[x]);
        fade[x] = GradientNoise.fade(east[x]);
      }
    }
  }

  /** The noise on a lattice row, and how it rises southwards. */
  private static final class Lines {
    final float[] value;
    final float[] rise;
    long latticeRow = Long.MIN_VALUE;

    Lines(int width) {
      value = new float[width];
      rise = new float[width];
    }
  }

  private final Columns columns;
  private Lines north;
  private Lines south;

  GradientNoiseRows(Columns columns) {
    this.columns = columns;
    north = new Lines(columns.cell.length);
    south = new Lines(columns.cell.length);
  }

  /** Adds {@code gain} times the noise of a row to {@code line}. */
  void addTo(float[] line, int row, float gain) {
    double v = columns.noise.v(row);
    long latticeRow = (long) Math.floor(v);
    if (south.latticeRow == latticeRow) {
      Lines spare = north;
      north = south;
      south = spare;
    }
    fill(north, latticeRow);
    fill(south, latticeRow + 1);

    float down = (float) (v - latticeRow);
    float lower = gain * GradientNoise.fade(down);
    float upper = gain - lower;
    blend(line, north.value, upper, north.rise, upper * down);
    blend(line, south.value, lower, south.rise, lower * (down - 1));
  }

  private static void blend(float[] line, float[] a, float ofA, float[] b, float ofB) {
    for (int x = 0; x < line.length; x++) {
      line[x] += ofA * a[x] + ofB * b[x];
    }
  }

  private void fill(Lines lines, long latticeRow) {
    if (lines.latticeRow == latticeRow) {
      return;
    }
    lines.latticeRow = latticeRow;
    long[] cells = columns.cell;
    for (int x = 0; x < cells.length; ) {
      long cell = cells[x];
      int left = columns.noise.direction(cell, latticeRow);
      int right = columns.noise.direction(cell + 1, latticeRow);
      float leftX = GradientNoise.gradientX(left);
      float leftZ = GradientNoise.gradientZ(left);
      float rightX = GradientNoise.gradientX(right);
      float rightZ = GradientNoise.gradientZ(right);
      for (; x < cells.length && cells[x] == cell; x++) {
        float east = columns.east[x];
        lines.value[x] = GradientNoise.lerp(leftX * east, rightX * (east - 1), columns.fade[x]);
        lines.rise[x] = GradientNoise.lerp(leftZ, rightZ, columns.fade[x]);
      }
    }
  }
}
