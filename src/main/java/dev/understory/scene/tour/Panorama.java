package dev.understory.scene.tour;

import com.jme3.math.FastMath;
import dev.understory.forest.Tree;
import dev.understory.scene.physics.Walker;
import dev.understory.terrain.Landscape;
import java.util.Arrays;
import java.util.List;

/** What lies on each bearing round a walker's eye, clockwise from north. */
final class Panorama {
  static final int BEARINGS = 48;
  static final float[] EAST = new float[BEARINGS];
  static final float[] SOUTH = new float[BEARINGS];

  /** Trees further off than this, in metres, are background. */
  static final float TREE_RANGE = 45;

  private static final float GRASS_HEIGHT = 0.5f;

  static {
    for (int bearing = 0; bearing < BEARINGS; bearing++) {
      EAST[bearing] = (float) StrictMath.sin(heading(bearing));
      SOUTH[bearing] = (float) -StrictMath.cos(heading(bearing));
    }
  }

  /** How tall the water that the land leaves in sight looks, in radians. */
  final float[] water = new float[BEARINGS];

  /** The slope by which near ground rises over the eye. */
  final float[] rise = new float[BEARINGS];

  /** The slope up to the skyline of the land. */
  final float[] skyline = new float[BEARINGS];

  /** Metres to the first water, and to the farthest that is in sight. */
  final float[] shore = new float[BEARINGS];

  final float[] reach = new float[BEARINGS];

  /** Metres to the nearest crown. */
  final float[] nearest = new float[BEARINGS];

  /** From 0 to 1: how much trees hide, and how well the best of them would frame a picture. */
  final float[] cover = new float[BEARINGS];

  final float[] frame = new float[BEARINGS];

  /** Trees of the {@code favoured} species make the best frame. */
  Panorama(Landscape land, List<Tree> trees, String favoured, float x, float z) {
    Arrays.fill(nearest, Float.POSITIVE_INFINITY);
    Arrays.fill(shore, Float.POSITIVE_INFINITY);
    for (Tree tree : trees) {
      float east = tree.x() - x;
      float south = tree.z() - z;
      if (east * east + south * south < TREE_RANGE * TREE_RANGE) {
        add(tree, east, south, tree.species().equals(favoured) ? 1 : 0.2f);
      }
    }
    for (int bearing = 0; bearing < BEARINGS; bearing++) {
      sight(land, x, z, bearing);
    }
  }

  static float heading(int bearing) {
    return FastMath.TWO_PI * bearing / BEARINGS;
  }

  private void add(Tree tree, float east, float south, float worth) {
    float range = FastMath.sqrt(east * east + south * south);
    double middle = StrictMath.atan2(east, -south) / heading(1);
    double half = 0.6 * tree.crownRadius() / range / heading(1);
    for (long turn = Math.round(middle - half); turn <= Math.round(middle + half); turn++) {
      int bearing = Math.floorMod(turn, BEARINGS);
      nearest[bearing] = Math.min(nearest[bearing], range);
      cover[bearing] += (1 - cover[bearing]) * (float) Math.min(0.8, 2 * half);
      frame[bearing] = Math.max(frame[bearing], worth * Math.min(1, tree.height() / range));
    }
  }

  private void sight(Landscape land, float x, float z, int bearing) {
    float eye = land.ground().heightAt(x, z) + Walker.EYE_HEIGHT;
    float hidden = -1;
    for (float range = 3; range < 1000; range *= 1.45f) {
      float atX = x + range * EAST[bearing];
      float atZ = z + range * SOUTH[bearing];
      float ground = land.ground().heightAt(atX, atZ);
      float surface = land.water().surfaceAt(atX, atZ);
      float slope = ((surface > ground ? surface : ground + GRASS_HEIGHT) - eye) / range;
      if (surface > ground && slope > hidden) {
        water[bearing] += slope - hidden;
        shore[bearing] = Math.min(shore[bearing], range);
        reach[bearing] = range;
      }
      hidden = Math.max(hidden, slope);
      rise[bearing] = range < TREE_RANGE ? Math.max(0, hidden) : rise[bearing];
    }
    skyline[bearing] = Math.max(0, hidden);
  }
}
