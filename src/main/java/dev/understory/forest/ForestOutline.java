package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.terrain.Area;
import dev.understory.terrain.GradientNoise;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;

/** The shape of a forest on its map: a square around the start, with bays and clearings. */
final class ForestOutline {
  private final Area map;
  private final Area area;
  private final List<Site.Clearing> clearings = new ArrayList<>();
  private final double raggedEdge;
  private final GradientNoise bays;

  ForestOutline(Landscape landscape, Settings forest, List<Site.Clearing> others, Rng rng) {
    Spot start = landscape.start();
    float size = forest.get(Site.SIZE).floatValue();
    map = landscape.ground().area();
    area = map.squareAround(start.x(), start.z(), size);
    clearings.add(new Site.Clearing(start.x(), start.z(), forest.get(Site.CLEARING).floatValue()));
    clearings.addAll(others);
    raggedEdge = Math.min(forest.get(Site.RAGGED_EDGE), size / 6);
    bays = new GradientNoise(rng, 0.8 / Math.max(1, raggedEdge));
  }

  Area area() {
    return area;
  }

  boolean inClearing(double x, double z) {
    for (int i = 0; i < clearings.size(); i++) {
      if (clearings.get(i).holds(x, z)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a spot of the square is in the forest. */
  boolean holds(double x, double z) {
    double fringe = fringe(x, z);
    return !inClearing(x, z) && (fringe == 0 || fringe < 0.5 + 0.5 * bays.at(x, z));
  }

  /** From 0 inside the forest to 1 at a side that lies inside the map, with rounded corners. */
  private double fringe(double x, double z) {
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
