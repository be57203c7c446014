package dev.understory.forest;

import java.util.Arrays;

/** The state of some seeds, as parallel arrays of which the first {@code count} hold. */
final class SeedArrays {
  /** In place of a cell: the seed has come down on dry ground. */
  static final int LANDED = -1;

  /** In place of a cell: the seed has drowned, left the map, flown too long or cannot germinate. */
  static final int LOST = -2;

  float[] x = new float[0];
  float[] y = new float[0];
  float[] z = new float[0];

  /** The last step's velocity, in metres a second. */
  float[] east = new float[0];

  float[] south = new float[0];

  /** The wander heading, with 2^32 to a full turn, so that it wraps by itself. */
  int[] heading = new int[0];

  int[] lostAt = new int[0];
  int[] kind = new int[0];

  /**
   * The cell of {@link Flocking} that it flies in. A seed that is down drops out at the next sort.
   */
  int[] cell = new int[0];

  int count;

  /** Makes room for at least so many seeds. */
  void reserve(int needed) {
    if (needed > x.length) {
      int capacity = needed + needed / 2;
      x = Arrays.copyOf(x, capacity);
      y = Arrays.copyOf(y, capacity);
      z = Arrays.copyOf(z, capacity);
      east = Arrays.copyOf(east, capacity);
      south = Arrays.copyOf(south, capacity);
      heading = Arrays.copyOf(heading, capacity);
      lostAt = Arrays.copyOf(lostAt, capacity);
      kind = Arrays.copyOf(kind, capacity);
      cell = Arrays.copyOf(cell, capacity);
    }
  }
}
