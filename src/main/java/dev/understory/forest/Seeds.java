package dev.understory.forest;

import dev.understory.core.Limits;
import java.util.Arrays;

/** The state of the seeds in flight, as parallel arrays of which the first {@code count} hold. */
final class Seeds {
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
  int count;

  /** Makes room for at least so many seeds. */
  void reserve(int needed) {
    if (needed > x.length) {
      int capacity = Math.max(needed, Math.min(Limits.SEEDS_IN_FLIGHT, 2 * x.length));
      x = Arrays.copyOf(x, capacity);
      y = Arrays.copyOf(y, capacity);
      z = Arrays.copyOf(z, capacity);
      east = Arrays.copyOf(east, capacity);
      south = Arrays.copyOf(south, capacity);
      heading = Arrays.copyOf(heading, capacity);
      lostAt = Arrays.copyOf(lostAt, capacity);
      kind = Arrays.copyOf(kind, capacity);
    }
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
