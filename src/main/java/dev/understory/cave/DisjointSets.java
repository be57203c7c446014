package dev.understory.cave;

import java.util.stream.IntStream;

/** Union-find over the numbers from 0. A set is named by its lowest member. */
public final class DisjointSets {
  private final int[] parents;
  private int count;

  public DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
    count = size;
  }

  public int count() {
    return count;
  }

  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Merges the sets of two members, and tells whether they were apart. */
  public boolean join(int one, int other) {
    int a = find(one);
    int b = find(other);
    if (a == b) {
      return false;
    }
    parents[Math.max(a, b)] = Math.min(a, b);
    count--;
    return true;
  }
}
