package dev.understory.forest;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.terrain.Area;
import dev.understory.terrain.GradientNoise;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;

/**
 * The ground that a forest may take: an area around the start, less water, cliffs and clearings.
 */
public final class Site {
  public static final Param.Real SIZE =
      Param.real(
          "size", "m", 10, 20_000, 1500, "Side of the square, around the start, that it may fill");
  public static final Param.Real RAGGED_EDGE =
      Param.real(
          "ragged_edge", "m", 0, 2000, 200, "How far bays cut into sides that lie inside the map");
  public static final Param.Real MAX_SLOPE =
      Param.real("max_slope", "degrees", 0, 89, 40, "Steepest ground that carries trees");
  public static final Param.Real CLEARING =
      Param.real("clearing", "m", 0, 200, 7, "Radius kept free of trees around the start");

  /** What can be set for any forest, whatever places its trees. */
  public static final List<Param<?>> PARAMS = List.of(SIZE, RAGGED_EDGE, MAX_SLOPE, CLEARING);

  /** Metres above the water table that roots need. */
  private static final float DRY_MARGIN = 0.15f;

  /** A disc that is kept free of trees, in metres. */
  public record Clearing(float x, float z, float radius) {
    boolean holds(double spotX, double spotZ) {
      return (spotX - x) * (spotX - x) + (spotZ - z) * (spotZ - z) < radius * radius;
    }
  }

  private final Landscape landscape;
  private final Settings wind;
  private final Area area;
  private final List<Clearing> clearings = new ArrayList<>();
  private final double steepest;
  private final double raggedEdge;
  private final GradientNoise bays;

  /**
   * Lays a site out around a landscape's start.
   *
   * @param forest values for {@link #PARAMS}
   * @param wind values for {@link WindField#PARAMS}
   * @param others clearings besides the one at the start
   */
  public Site(Landscape landscape, Settings forest, Settings wind, List<Clearing> others, Rng rng) {
    this.landscape = landscape;
    this.wind = wind;
    Spot start = landscape.start();
    float size = forest.get(SIZE).floatValue();
    area = landscape.ground().area().squareAround(start.x(), start.z(), size);
    clearings.add(new Clearing(start.x(), start.z(), forest.get(CLEARING).floatValue()));
    clearings.addAll(others);
    steepest = StrictMath.tan(Math.toRadians(forest.get(MAX_SLOPE)));
    raggedEdge = Math.min(forest.get(RAGGED_EDGE), size / 6);
    bays = new GradientNoise(rng, 0.8 / Math.max(1, raggedEdge));
  }

  public Landscape landscape() {
    return landscape;
  }

  public Area area() {
    return area;
  }

  /** The wind over this site, from its beginning. */
  public WindField newWind(Rng rng) {
    return new WindField(area, wind, rng);
  }

  /** Whether a tree may stand at a spot. */
  public boolean allows(double x, double z) {
    if (!area.contains(x, z)
        || landscape.water().depthAt(x, z) > -DRY_MARGIN
        || landscape.ground().slopeAt(x, z) > steepest) {
      return false;
    }
    for (int i = 0; i < clearings.size(); i++) {
      if (clearings.get(i).holds(x, z)) {
        return false;
      }
    }
    double fringe = fringe(x, z);
    return fringe == 0 || fringe < 0.5 + 0.5 * bays.at(x, z);
  }

  /** From 0 inside the forest to 1 at a side that lies inside the map, with rounded corners. */
  private double fringe(double x, double z) {
    Area map = landscape.ground().area();
    double across =
        Math.max(
            area.west() > map.west() ? intoEdge(x - area.west()) : 0,
            area.east() < map.east() ? intoEdge(area.east() - x) : 0);
    double along =
        Math.max(
            area.north() > map.north() ? intoEdge(z - area.north()) : 0,
            area.south() < map.south() ? intoEdge(area.south() - z) : 0);
    return Math.sqrt(across * across + along * along);
  }

  private double intoEdge(double metresFromSide) {
    return metresFromSide >= raggedEdge ? 0 : 1 - metresFromSide / raggedEdge;
  }
}
