package dev.understory.forest;

import dev.understory.terrain.Area;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;

/** A stand's area in 12 x 12 zones, each classed by canopy cover: the union of the crowns. */
public final class DensityZones {
  /** Zones along each side. */
  public static final int SIDE = 12;

  /** The thesis's classes, with the fitted thresholds. */
  public enum Density {
    /** Open: up to 7 % cover. */
    GREEN,
    YELLOW,
    /** Dense: from 50 % cover. */
    RED;

    static Density of(double cover) {
      return cover <= 0.07 ? GREEN : cover >= 0.5 ? RED : YELLOW;
    }
  }

  /** Cover is sampled this many times along each side of a zone. */
  private static final int SAMPLES = 64;

  private final Density[] zones = new Density[SIDE * SIDE];

  public DensityZones(Stand stand) {
    int samples = SIDE * SAMPLES;
    Area area = stand.area();
    double stepX = area.width() / samples;
    double stepZ = area.depth() / samples;
    BitSet shaded = new BitSet(samples * samples);
    for (Tree tree : stand.trees()) {
      double x = (tree.x() - area.west()) / stepX - 0.5;
      double z = (tree.z() - area.north()) / stepZ - 0.5;
      double radius = tree.crownRadius();
      int lastRow = Math.min(samples - 1, (int) Math.floor(z + radius / stepZ));
      for (int row = Math.max(0, (int) Math.ceil(z - radius / stepZ)); row <= lastRow; row++) {
        double south = (row - z) * stepZ;
        double half = Math.sqrt(Math.max(0, radius * radius - south * south)) / stepX;
        int first = Math.max(0, (int) Math.ceil(x - half));
        int last = Math.min(samples - 1, (int) Math.floor(x + half));
        if (first <= last) {
          shaded.set(row * samples + first, row * samples + last + 1);
        }
      }
    }
    int[] covered = new int[zones.length];
    shaded.stream().forEach(i -> covered[i / samples / SAMPLES * SIDE + i % samples / SAMPLES]++);
    Arrays.setAll(zones, zone -> Density.of((double) covered[zone] / (SAMPLES * SAMPLES)));
  }

  /** The class of a zone; row 0 is north. */
  public Density at(int column, int row) {
    return zones[row * SIDE + column];
  }

  /** How many zones are of a class. */
  public int count(Density density) {
    return Collections.frequency(Arrays.asList(zones), density);
  }
}
