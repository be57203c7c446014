package dev.understory.forest;

import dev.understory.terrain.Area;
import java.util.Arrays;

/** Discs on the ground in a grid, to ask whether another one overlaps any. */
final class DiscGrid implements OccupiedGround {
  private final PointGrid centres;
  private final double greatestRadius;
  private float[] radii = new float[64];
  private int count;

  /** For discs of at most {@code greatestRadius} metres. */
  DiscGrid(Area area, double greatestRadius) {
    // A radius that has been rounded to a float may be a hair greater.
    this.greatestRadius = 1.000001 * greatestRadius;
    centres = new PointGrid(new CellGrid(area, 3 * greatestRadius, 1 << 20));
  }

  @Override
  public boolean overlap(float x, float z, float radius) {
    for (int i = centres.search(x, z, radius + greatestRadius) - 1; i >= 0; i--) {
      int disc = centres.found(i);
      double both = (double) radii[disc] + radius;
      if (centres.squaredDistance(disc, x, z) < both * both) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void add(float x, float z, float radius) {
    if (count == radii.length) {
      radii = Arrays.copyOf(radii, 2 * count);
    }
    radii[count] = radius;
    centres.add(count++, x, z);
  }
}
