package dev.understory.cave.network;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.understory.cave.RockNoise;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A block of limestone as scattered points, and what it costs water to go from each to its 32
 * neighbours. The points lie on a jittered lattice, which keeps them a least distance apart; its
 * layers are the beds, and are counted from the top.
 */
final class KarstRock {
  /** Metres between points within a bed, and between beds. */
  private static final float SPACING = 11;

  private static final float BED = 4;

  /** Every so many beds, counted from the lowest, water stood long enough to leave a level. */
  private static final int BEDS_A_HORIZON = 4;

  private static final int NEIGHBOURS = 32;
  private static final int SINKS = 2;
  private static final int TRIES = 12;

  /** Rock that has a passage through it already costs only this share, so paths run together. */
  private static final float OPENED = 0.6f;

  private final int side;
  private final int beds;
  private final Vector3f[] points;
  private final int[] neighbours;
  private final float[] costs;
  private final BitSet opened = new BitSet();

  KarstRock(Settings settings, Rng rng) {
    side = (int) Math.round(settings.get(Karst.SIZE) / SPACING) + 1;
    beds = (int) Math.round(settings.get(Karst.DEPTH) / BED) + 1;
    points = new Vector3f[side * side * beds];
    RockNoise noise = new RockNoise(rng);
    for (int i = 0; i < points.length; i++) {
      // Points lie nearly above each other, so that shafts are plumb.
      float x =
          SPACING
              * (column(i)
                  + 0.3f * noise.lattice(column(i), row(i), -1)
                  + 0.04f * noise.lattice(i, 0, -2));
      float z =
          SPACING
              * (row(i)
                  + 0.3f * noise.lattice(column(i), row(i), -3)
                  + 0.04f * noise.lattice(i, 0, -4));
      points[i] =
          new Vector3f(
              x, -BED * bed(i) + 3 * noise.at(x / 70, z / 70) + 0.5f * noise.lattice(i, 0, -5), z);
    }
    neighbours = new int[NEIGHBOURS * points.length];
    costs = new float[neighbours.length];
    double strike = rng.between(0, Math.PI);
    Vector2f joint = new Vector2f((float) StrictMath.cos(strike), (float) StrictMath.sin(strike));
    float[] resistance = resistances(noise, settings.get(Karst.BEDDING).floatValue());
    float fractures = settings.get(Karst.FRACTURES).floatValue();
    for (int i = 0; i < points.length; i++) {
      link(i);
      for (int n = NEIGHBOURS * i; n < NEIGHBOURS * (i + 1); n++) {
        costs[n] =
            effort(points[i], points[neighbours[n]], joint, fractures)
                * (resistance[i] + resistance[neighbours[n]]);
      }
    }
  }

  private float[] resistances(RockNoise noise, float bedding) {
    float[] resistance = new float[points.length];
    for (int i = 0; i < points.length; i++) {
      Vector3f at = points[i];
      boolean horizon = (beds - 1 - bed(i)) % BEDS_A_HORIZON == 0;
      resistance[i] =
          (horizon ? 1 - 0.8f * bedding : 1)
              * (1 + 0.75f * noise.at(at.x / 21, at.y / 12, at.z / 21));
    }
    return resistance;
  }

  /**
   * The 26 points around one, and the 6 next along the axes. Past the edge it is its own neighbour.
   */
  private void link(int point) {
    int slot = NEIGHBOURS * point;
    for (int i = 0; i < 27; i++) {
      int east = i % 3 - 1;
      int south = i / 3 % 3 - 1;
      int down = i / 9 - 1;
      int axes = Math.abs(east) + Math.abs(south) + Math.abs(down);
      for (int far = 1; axes > 0 && far <= (axes == 1 ? 2 : 1); far++) {
        int x = column(point) + far * east;
        int z = row(point) + far * south;
        int y = bed(point) + far * down;
        boolean within = Math.min(x, Math.min(y, z)) >= 0 && Math.max(x, z) < side && y < beds;
        neighbours[slot++] = within ? point(x, z, y) : point;
      }
    }
  }

  /** Water runs gently or drops straight, and seldom anything between. */
  private static float effort(Vector3f from, Vector3f to, Vector2f joint, float fractures) {
    float east = to.x - from.x;
    float south = to.z - from.z;
    float level = (float) Math.sqrt(east * east + south * south);
    float drop = Math.abs(to.y - from.y);
    if (drop > 2 * level) {
      return 2.6f * drop;
    }
    float along = Math.abs(east * joint.x + south * joint.y);
    float across = Math.abs(east * joint.y - south * joint.x);
    float askew = Math.min(along, across) / Math.max(1e-3f, Math.max(along, across));
    return from.distance(to) * (1 + 1.5f * fractures * askew) * (drop > 0.42f * level ? 3 : 1);
  }

  /** The entrance, on the south side; the spring, on the north; further sinks; and waypoints. */
  List<Integer> places(int waypoints, Rng rng) {
    List<Integer> places = new ArrayList<>();
    places.add(point(rng.nextInt(side), side - 1, 0));
    places.add(point(rng.nextInt(side), 0, beds - 1));
    int horizons = (beds - 2) / BEDS_A_HORIZON + 1;
    for (int i = -SINKS; i < waypoints; i++) {
      int bed = i < 0 ? 1 : beds - 1 - BEDS_A_HORIZON * (i % horizons);
      int best = 0;
      double room = 0;
      for (int attempt = 0; attempt < TRIES; attempt++) {
        int point = point(rng.nextInt(side), 1 + rng.nextInt(side - 2), bed);
        double nearest =
            places.stream()
                .mapToDouble(other -> points[other].distance(points[point]))
                .min()
                .orElseThrow();
        if (nearest > room) {
          room = nearest;
          best = point;
        }
      }
      if (room > 0) {
        places.add(best);
      }
    }
    return places;
  }

  /** What the cheapest way from one point to each of the others costs. */
  float[] costsFrom(int source) {
    return search(source, -1, new int[points.length]);
  }

  /** Opens the cheapest way between two points, and returns its points. */
  List<Integer> carve(int from, int to) {
    int[] previous = new int[points.length];
    search(from, to, previous);
    List<Integer> path = new ArrayList<>(List.of(to));
    for (int at = to; at != from; at = previous[at]) {
      path.add(previous[at]);
      open(at, previous[at]);
      open(previous[at], at);
    }
    return path;
  }

  private void open(int from, int to) {
    for (int n = NEIGHBOURS * from; n < NEIGHBOURS * (from + 1); n++) {
      if (neighbours[n] == to && !opened.get(n)) {
        opened.set(n);
        costs[n] *= OPENED;
      }
    }
  }

  /**
   * By Dijkstra's method. A positive float's bits sort as it does, so one long is a queue entry.
   */
  @CanIgnoreReturnValue
  private float[] search(int source, int goal, int[] previous) {
    float[] totals = new float[points.length];
    Arrays.fill(totals, Float.POSITIVE_INFINITY);
    totals[source] = 0;
    PriorityQueue<Long> queue = new PriorityQueue<>(List.of((long) source));
    while (!queue.isEmpty() && queue.element().intValue() != goal) {
      long entry = queue.remove();
      int at = (int) entry;
      if (Float.intBitsToFloat((int) (entry >> 32)) > totals[at]) {
        continue;
      }
      for (int n = NEIGHBOURS * at; n < NEIGHBOURS * (at + 1); n++) {
        float total = totals[at] + costs[n];
        if (total < totals[neighbours[n]]) {
          totals[neighbours[n]] = total;
          previous[neighbours[n]] = at;
          queue.add((long) Float.floatToIntBits(total) << 32 | neighbours[n]);
        }
      }
    }
    return totals;
  }

  /** A new vector with a point's place; y is up, and about 0 in the top bed. */
  Vector3f place(int point) {
    return points[point].clone();
  }

  /** Metres from the top bed to the lowest. */
  float depth() {
    return BED * (beds - 1);
  }

  private int point(int column, int row, int bed) {
    return (bed * side + row) * side + column;
  }

  private int column(int point) {
    return point % side;
  }

  private int row(int point) {
    return point / side % side;
  }

  private int bed(int point) {
    return point / (side * side);
  }
}
