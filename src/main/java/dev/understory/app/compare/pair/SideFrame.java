package dev.understory.app.compare.pair;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.volume.Cave;
import dev.understory.jme.UnderstoryState;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Carries places between one side and the frame that both share. Two lands share their map, and the
 * height over the ground. Caves have no map in common, so there both begin at their own start.
 */
final class SideFrame {
  /** In water deeper than this, in metres, the feet hang under the surface. */
  private static final float WADING = 1.3f;

  private final UnderstoryState scenery;
  private final boolean fromStart;
  private final Spot start;

  SideFrame(UnderstoryState scenery, boolean fromStart) {
    this.scenery = scenery;
    this.fromStart = fromStart;
    start = scenery.start();
  }

  /** The spot of this side that answers to one of the other. */
  Spot from(SideFrame other, Spot spot) {
    if (!fromStart) {
      float rise = footing(spot) - other.footing(spot);
      return new Spot(spot.x(), spot.y() + rise, spot.z(), spot.heading());
    }
    float turn = start.heading() - other.start.heading();
    float east = spot.x() - other.start.x();
    float south = spot.z() - other.start.z();
    return new Spot(
        start.x() + east * FastMath.cos(turn) - south * FastMath.sin(turn),
        start.y() + spot.y() - other.start.y(),
        start.z() + east * FastMath.sin(turn) + south * FastMath.cos(turn),
        spot.heading() + turn);
  }

  /** The nearest spot at which feet can be: on the map and over the ground, or in a passage. */
  Spot open(Spot spot) {
    if (scenery.underground()) {
      Cave cave = scenery.world().underground().orElseThrow().furnish();
      Vector3f wanted = new Vector3f(spot.x(), spot.y(), spot.z());
      Vector3f floor =
          IntStream.range(0, cave.ways().size())
              .filter(cave.ways().routesFrom(cave.start())::reaches)
              .mapToObj(cave::floor)
              .min(Comparator.comparingDouble(wanted::distanceSquared))
              .orElseThrow();
      return new Spot(floor.x, floor.y, floor.z, spot.heading());
    }
    Area map = scenery.world().outdoors().orElseThrow().landscape().ground().area();
    float x = FastMath.clamp(spot.x(), map.west() + 1, map.east() - 1);
    float z = FastMath.clamp(spot.z(), map.north() + 1, map.south() - 1);
    return new Spot(x, Math.max(spot.y(), scenery.heightAt(x, z)), z, spot.heading());
  }

  private float footing(Spot spot) {
    return scenery.heightAt(spot.x(), spot.z())
        + Math.max(0, scenery.waterDepthAt(spot.x(), spot.z()) - WADING);
  }
}
