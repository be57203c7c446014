package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.terrain.Area;
import dev.understory.terrain.GradientNoise;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Ramp;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;

/** The shape of a forest on its map: a square around the start, with bays and clearings. */
final class ForestOutline {
  /**
   * The vista is a little narrower than the picture, so that trees frame it. As side over ahead.
   */
  private static final double VISTA_SPREAD = 0.55;

  /** Trees are taken to be so many metres tall, and may rise to this slope under the horizon. */
  private static final double TREE_HEIGHT = 20;

  private static final double UNDER_HORIZON = 0.2;

  private final Area map;
  private final Area area;
  private final List<Site.Clearing> clearings = new ArrayList<>();
  private final double raggedEdge;
  private final GradientNoise bays;
  private final Landscape landscape;
  private final double vista;
  private final double aheadX;
  private final double aheadZ;

  ForestOutline(Landscape landscape, Settings forest, List<Site.Clearing> others, Rng rng) {
    Spot start = landscape.start();
    float size = forest.get(Site.SIZE).floatValue();
    this.landscape = landscape;
    vista =
        Math.min(
            forest.get(Site.VISTA),
            Math.max(landscape.ground().area().width(), landscape.ground().area().depth()) / 8);
    aheadX = start.aheadX();
    aheadZ = start.aheadZ();
    map = landscape.surface().area();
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

  /** Whether a tree at a spot would stand in the view from the start. */
  boolean inVista(double x, double z) {
    Spot start = landscape.start();
    double ahead = (x - start.x()) * aheadX + (z - start.z()) * aheadZ;
    double aside = Math.abs((x - start.x()) * aheadZ - (z - start.z()) * aheadX);
    if (ahead <= 0 || ahead >= vista || aside > ahead + 20) {
      return false;
    }
    double width = (VISTA_SPREAD * ahead + 7) * Math.sqrt(1 - Ramp.between(0.6, 1, ahead / vista));
    return aside < width * (1 + 0.3 * bays.at(3 * x, 3 * z))
        && landscape.ground().heightAt(x, z) + TREE_HEIGHT > start.y() - UNDER_HORIZON * ahead;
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
