package dev.understory.forest;

import dev.understory.core.Settings;
import java.util.ArrayList;
import java.util.List;

/** The published all-pairs checks, written plainly: the twins and the peers of the grids. */
final class AllPairs implements OccupiedGround {
  private record Disc(float x, float z, float radius) {}

  private final List<Disc> discs = new ArrayList<>();

  @Override
  public boolean overlap(float x, float z, float radius) {
    for (Disc disc : discs) {
      double east = (double) disc.x() - x;
      double south = (double) disc.z() - z;
      double both = (double) disc.radius() + radius;
      if (east * east + south * south < both * both) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void add(float x, float z, float radius) {
    discs.add(new Disc(x, z, radius));
  }

  /** The sum of the level offsets from a seed to all within the radius, as east and south. */
  static float[] towardsNeighbours(SeedArrays seeds, int i, float radius) {
    float east = 0;
    float south = 0;
    for (int j = 0; j < seeds.count; j++) {
      if (squaredDistance(seeds, i, j) <= radius * radius) {
        east += seeds.x[j] - seeds.x[i];
        south += seeds.z[j] - seeds.z[i];
      }
    }
    return new float[] {east, south};
  }

  /** The velocity that cohesion, separation and alignment give a seed, as east and south. */
  static double[] steering(SeedArrays seeds, int i, Settings settings) {
    float radius = settings.get(SeedAgents.NEIGHBOUR_RADIUS).floatValue();
    double[] away = new double[2];
    double[] course = new double[2];
    for (int j = 0; j < seeds.count; j++) {
      float squared = squaredDistance(seeds, i, j);
      if (j != i && squared <= radius * radius) {
        away[0] += (seeds.x[i] - seeds.x[j]) / squared;
        away[1] += (seeds.z[i] - seeds.z[j]) / squared;
        course[0] += seeds.east[j];
        course[1] += seeds.south[j];
      }
    }
    float[] centre = towardsNeighbours(seeds, i, radius);
    double[] velocity = new double[2];
    add(velocity, centre[0], centre[1], settings.get(SeedAgents.COHESION));
    add(velocity, away[0], away[1], settings.get(SeedAgents.SEPARATION));
    add(velocity, course[0], course[1], settings.get(SeedAgents.ALIGNMENT));
    return velocity;
  }

  private static void add(double[] velocity, double east, double south, double speed) {
    if (east != 0 || south != 0) {
      velocity[0] += speed * east / Math.hypot(east, south);
      velocity[1] += speed * south / Math.hypot(east, south);
    }
  }

  private static float squaredDistance(SeedArrays seeds, int i, int j) {
    float east = seeds.x[j] - seeds.x[i];
    float up = seeds.y[j] - seeds.y[i];
    float south = seeds.z[j] - seeds.z[i];
    return east * east + up * up + south * south;
  }
}
