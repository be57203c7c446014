package dev.understory.forest;

/** The state of the seeds in flight, as parallel arrays of which the first {@code count} hold. */
final class Seeds {
  final float[] x;
  final float[] y;
  final float[] z;

  /** The last step's velocity, in metres a second. */
  final float[] east;

  final float[] south;

  /** The wander heading, with 2^32 to a full turn, so that it wraps by itself. */
  final int[] heading;

  final int[] lostAt;
  final int[] kind;
  int count;

  Seeds(int capacity) {
    x = new float[capacity];
    y = new float[capacity];
    z = new float[capacity];
    east = new float[capacity];
    south = new float[capacity];
    heading = new int[capacity];
    lostAt = new int[capacity];
    kind = new int[capacity];
  }

  void copy(int from, Seeds target, int to) {
    target.x[to] = x[from];
    target.y[to] = y[from];
    target.z[to] = z[from];
    target.east[to] = east[from];
    target.south[to] = south[from];
    target.heading[to] = heading[from];
    target.lostAt[to] = lostAt[from];
    target.kind[to] = kind[from];
  }
}
