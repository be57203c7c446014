package dev.understory.forest;

import dev.understory.core.Limits;
import java.util.Arrays;

/** The trees of a sowing as parallel arrays, in slots that the fallen hand on, and in a grid. */
final class TreeSlots {
  static final int NONE = -1;

  float[] x = new float[0];
  float[] z = new float[0];
  int[] id = new int[0];
  int[] kind = new int[0];
  int[] bornAt = new int[0];

  /** The step at which a tree dies, or a snag falls; the greatest integer in a free slot. */
  int[] endsAt = new int[0];

  /** The second from which it may shed its next seed. */
  double[] dueAt = new double[0];

  /** Its grown size over its species' own. */
  float[] size = new float[0];

  /** Seconds of growing that shade has cost it. */
  float[] setBack = new float[0];

  /** A snag's growth when it died; 0 for a living tree. */
  float[] deadGrowth = new float[0];

  /** The next tree in the same cell or, in a free slot, the next free slot. */
  int[] next = new int[0];

  /** Slots up to here are or have been in use. */
  int used;

  int count;
  final Cells cells;
  final int[] firstInCell;
  private int firstFree = NONE;

  TreeSlots(Cells cells) {
    this.cells = cells;
    firstInCell = new int[cells.count()];
    Arrays.fill(firstInCell, NONE);
  }

  boolean taken(int slot) {
    return endsAt[slot] != Integer.MAX_VALUE;
  }

  /** Takes a slot for a tree at a spot; the caller fills in the rest. */
  int add(float spotX, float spotZ) {
    Limits.checkTrees(count + 1L);
    int slot = firstFree;
    if (slot == NONE) {
      makeRoom();
      slot = used++;
    } else {
      firstFree = next[slot];
    }
    x[slot] = spotX;
    z[slot] = spotZ;
    setBack[slot] = 0;
    deadGrowth[slot] = 0;
    int cell = cells.of(spotX, spotZ);
    next[slot] = firstInCell[cell];
    firstInCell[cell] = slot;
    count++;
    return slot;
  }

  void remove(int slot) {
    int cell = cells.of(x[slot], z[slot]);
    if (firstInCell[cell] == slot) {
      firstInCell[cell] = next[slot];
    } else {
      int before = firstInCell[cell];
      while (next[before] != slot) {
        before = next[before];
      }
      next[before] = next[slot];
    }
    endsAt[slot] = Integer.MAX_VALUE;
    dueAt[slot] = Double.POSITIVE_INFINITY;
    next[slot] = firstFree;
    firstFree = slot;
    count--;
  }

  private void makeRoom() {
    if (used == x.length) {
      int capacity = Math.max(64, 2 * used);
      x = Arrays.copyOf(x, capacity);
      z = Arrays.copyOf(z, capacity);
      id = Arrays.copyOf(id, capacity);
      kind = Arrays.copyOf(kind, capacity);
      bornAt = Arrays.copyOf(bornAt, capacity);
      endsAt = Arrays.copyOf(endsAt, capacity);
      dueAt = Arrays.copyOf(dueAt, capacity);
      size = Arrays.copyOf(size, capacity);
      setBack = Arrays.copyOf(setBack, capacity);
      deadGrowth = Arrays.copyOf(deadGrowth, capacity);
      next = Arrays.copyOf(next, capacity);
    }
  }
}
