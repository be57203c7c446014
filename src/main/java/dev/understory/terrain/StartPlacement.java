package dev.understory.terrain;

import dev.understory.core.BadInputException;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import java.util.List;

/** Moves the start to where a level asks for it, and onto ground that is fit to stand on. */
final class StartPlacement {
  private static final double STEEPEST = 0.5;

  /** Metres over the water table. */
  private static final float DRY = 0.2f;

  /** Fit ground is looked for up to so many points of the surface from a spot. */
  private static final int FARTHEST = 200;

  private StartPlacement() {}

  /**
   * The landscape with the start that its settings call for.
   *
   * @throws BadInputException if they name a spot off the map
   */
  static Landscape apply(Landscape land, Settings settings, Work work) {
    List<Double> named = settings.get(Landscape.START);
    if (!named.isEmpty()) {
      return at(land, named.get(0), named.get(1));
    }
    if (settings.get(Landscape.VIEWPOINT)) {
      return land.startingAt(new Viewpoint(land).best(work), land.walkableGround(), true);
    }
    Spot start = land.start();
    return land.ground().fine() == null
        ? land
        : land.startingAt(
            fitNear(land, start.x(), start.z(), start.heading()), land.walkableGround(), false);
  }

  private static Landscape at(Landscape land, double east, double north) {
    Area map = land.surface().area();
    Area corner = land.corner();
    double x = corner.west() + east;
    double z = corner.south() - north;
    if (!map.grown(1).contains(x, z)) {
      throw new BadInputException(
          Words.format(
              "terrain.start = [%s, %s] lies off the map, which reaches from [%.0f, %.0f] to [%.0f,"
                  + " %.0f]",
              Words.exact(east),
              Words.exact(north),
              map.west() - corner.west(),
              corner.south() - map.south(),
              map.east() - corner.west(),
              corner.south() - map.north()));
    }
    Spot fit = fitNear(land, (float) x, (float) z, 0);
    WalkableGround reached = land.walkableGround();
    HeightField ground = land.ground();
    if (ground.area().grown(1).contains(x, z)) {
      int point = nearestOpenPoint(land, fit);
      reached = reached.from(point);
      if (!isFit(land, fit.x(), fit.z())) {
        fit = fitNear(land, ground.x(point % ground.width()), ground.z(point / ground.width()), 0);
      }
    }
    return land.startingAt(new Viewpoint(land).facingTheView(fit), reached, true);
  }

  private static int nearestOpenPoint(Landscape land, Spot spot) {
    HeightField ground = land.ground();
    int nearest = land.walkableGround().reachablePoints().findFirst().orElseThrow();
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < ground.height(); row++) {
      double south = ground.z(row) - spot.z();
      for (int column = 0; column < ground.width() && south * south < least; column++) {
        double east = ground.x(column) - spot.x();
        if (east * east + south * south < least
            && land.walkableGround().isOpen(row * ground.width() + column)) {
          least = east * east + south * south;
          nearest = row * ground.width() + column;
        }
      }
    }
    return nearest;
  }

  /** The nearest fit spot; the spot itself if there is none near. */
  static Spot fitNear(Landscape land, float x, float z, float heading) {
    float step = land.surface().cellSize();
    float bestX = x;
    float bestZ = z;
    int least = Integer.MAX_VALUE;
    for (int ring = 0; ring <= FARTHEST && ring * ring < least; ring++) {
      for (int south = -ring; south <= ring; south++) {
        for (int east = -ring; east <= ring; east += Math.abs(south) == ring ? 1 : 2 * ring) {
          if (east * east + south * south < least
              && isFit(land, x + east * step, z + south * step)) {
            least = east * east + south * south;
            bestX = x + east * step;
            bestZ = z + south * step;
          }
        }
      }
    }
    return new Spot(bestX, land.ground().heightAt(bestX, bestZ), bestZ, heading);
  }

  /** Whether a spot, and the ground a step from it, is on the map, dry and gentle. */
  static boolean isFit(Landscape land, float x, float z) {
    for (int i = 0; i < 4; i++) {
      float atX = x + (i % 2 == 0 ? -1 : 1);
      float atZ = z + (i < 2 ? -1 : 1);
      if (!land.surface().area().contains(atX, atZ)
          || land.water().depthAt(atX, atZ) > -DRY
          || land.ground().slopeAt(atX, atZ) > STEEPEST) {
        return false;
      }
    }
    return true;
  }
}
