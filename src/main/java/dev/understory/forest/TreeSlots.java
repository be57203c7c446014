package dev.understory.forest;

import dev.understory.core.Limits;
import java.util.Arrays;

/**
 * The trees of a sowing as parallel arrays, with a grid for searches. A fallen tree's slot is
 * reused.
 */
final class TreeSlots {
  final PointGrid spots;

  float[] y = new float[0];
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
  float[] growthDelay = new float[0];

  /** A snag's growth when it died; 0 for a living tree. */
  float[] deadGrowth = new float[0];

  /** The reach of its crown when grown; 0 for a snag. */
  float[] fullCrown = new float[0];

  /** Slots up to here are or have been in use. */
  int used;

  int count;

  /** The first {@code used - count} are the slots to reuse. */
  private int[] free = new int[0];

  TreeSlots(CellGrid cells) {
    spots = new PointGrid(cells);
  }

  boolean taken(int slot) {
    return endsAt[slot] != Integer.MAX_VALUE;
  }

  /** Takes a slot for a tree at a spot; the caller fills in the rest. */
  int add(float spotX, float spotZ) {
    Limits.checkTrees(count + 1L);
    int slot;
    if (used == count) {
      makeRoom();
      slot = used++;
    } else {
      slot = free[used - count - 1];
    }
    spots.add(slot, spotX, spotZ);
    growthDelay[slot] = 0;
    deadGrowth[slot] = 0;
    count++;
    return slot;
  }

  void remove(int slot) {
    spots.remove(slot);
    endsAt[slot] = Integer.MAX_VALUE;
    dueAt[slot] = Double.POSITIVE_INFINITY;
    free[used - count] = slot;
    count--;
  }

  private void makeRoom() {
    if (used == id.length) {
      int capacity = Math.max(64, 2 * used);

      y = Arrays.copyOf(y, capacity);
      id = Arrays.copyOf(id, capacity);
      kind = Arrays.copyOf(kind, capacity);
      bornAt = Arrays.copyOf(bornAt, capacity);
      endsAt = Arrays.copyOf(endsAt, capacity);
      dueAt = Arrays.copyOf(dueAt, capacity);
      size = Arrays.copyOf(size, capacity);
      growthDelay = Arrays.copyOf(growthDelay, capacity);
      deadGrowth = Arrays.copyOf(deadGrowth, capacity);
      fullCrown = Arrays.copyOf(fullCrown, capacity);
      free = new int[capacity];
    }
  }
}
