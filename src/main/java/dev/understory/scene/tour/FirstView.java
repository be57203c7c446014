package dev.understory.scene.tour;

import dev.understory.forest.Tree;
import dev.understory.level.CaveMouth;
import dev.understory.level.Outdoors;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.Map;

/**
 * Composes what the player sees on arriving: from a few steps off the landscape's start, an open
 * middle with as much water as can be had, framed by trees and lit from the side.
 */
public final class FirstView {
  /** Places are tried so many metres apart, and up to so many from the start. */
  private static final float STEP = 5;

  private static final float FARTHEST = 80;

  /** In bearings of a {@link Panorama}: half the picture's middle, and half of all of it. */
  private static final int MIDDLE = 2;

  private static final int SIDE = 5;
  private static final int WEST = Panorama.BEARINGS * 3 / 4;

  /** A tree that is nearer than this, in metres, stands in the face. */
  private static final float IN_THE_FACE = 14;

  /** Metres of land before the water, and of water after that, that make the best picture. */
  private static final float FOREGROUND = 7;

  private static final float FAR_SHORE = 250;

  private final Outdoors outdoors;
  private final Landscape land;
  private final List<Tree> trees;
  private final String commonest;

  private FirstView(Outdoors outdoors) {
    this.outdoors = outdoors;
    land = outdoors.landscape();
    Spot start = land.start();
    float reach = FARTHEST + Panorama.TREE_RANGE;
    trees =
        outdoors.stand().trees().stream()
            .filter(
                tree ->
                    Math.abs(tree.x() - start.x()) < reach
                        && Math.abs(tree.z() - start.z()) < reach)
            .toList();
    commonest =
        outdoors.stand().speciesCounts().entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("");
  }

  /**
   * Where to stand and which way to face; the landscape's start if that is composed already, or has
   * no room near it.
   */
  public static Spot of(Outdoors outdoors) {
    return outdoors.landscape().startIsComposed()
        ? outdoors.landscape().start()
        : new FirstView(outdoors).best();
  }

  private Spot best() {
    Spot start = land.start();
    Spot best = start;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (float south = -FARTHEST; south <= FARTHEST; south += STEP) {
      for (float east = -FARTHEST; east <= FARTHEST; east += STEP) {
        float x = start.x() + east;
        float z = start.z() + south;
        double walk = Math.sqrt(east * east + south * south) / FARTHEST;
        if (walk > 1 || !hasRoom(x, z)) {
          continue;
        }
        Panorama around = new Panorama(land, trees, commonest, x, z);
        for (int bearing = 0; bearing < Panorama.BEARINGS; bearing++) {
          double score = score(around, bearing) - walk;
          if (score > bestScore) {
            bestScore = score;
            best = new Spot(x, land.ground().heightAt(x, z), z, Panorama.heading(bearing));
          }
        }
      }
    }
    return best;
  }

  private boolean hasRoom(float x, float z) {
    HeightField ground = land.ground();
    return ground.area().contains(Math.abs(x) + STEP, Math.abs(z) + STEP)
        && land.walkableGround().reachable(ground.nearestPoint(x, z))
        && land.water().depthAt(x, z) < -0.3f
        && ground.slopeAt(x, z) < 0.45
        && outdoors.mouth().stream()
            .noneMatch(
                mouth ->
                    within(2 * CaveMouth.SURROUND, mouth.centre().x() - x, mouth.centre().z() - z))
        && trees.stream()
            .noneMatch(tree -> within(1.5f + tree.crownRadius(), tree.x() - x, tree.z() - z));
  }

  private static boolean within(float metres, float east, float south) {
    return east * east + south * south < metres * metres;
  }

  private double score(Panorama around, int ahead) {
    double score = 0;
    for (int turn = -SIDE; turn <= SIDE; turn++) {
      int bearing = Math.floorMod(ahead + turn, Panorama.BEARINGS);
      float nearest = around.nearest[bearing];
      float open = 1 - around.cover[bearing];
      score -= 2 * around.rise[bearing];
      if (Math.abs(turn) <= MIDDLE) {
        score += 18 * open * Math.min(0.12, around.water[bearing]);
        score += open * (0.6 + 1.2 * Math.min(1, around.reach[bearing] / FAR_SHORE));
        score -= 3.5 * around.skyline[bearing];
        score -= (nearest < IN_THE_FACE ? 6 : 0) + (around.shore[bearing] < FOREGROUND ? 1 : 0);
      } else {
        score += 1.7 * around.frame[bearing] - (nearest < IN_THE_FACE / 2 ? 2 : 0);
      }
    }
    // The light is an afternoon's from the west, so that the hour does not change the view.
    double sunlit = 3 - around.cover[WEST - 1] - around.cover[WEST] - around.cover[WEST + 1];
    return score + 0.6 * sunlit + 2.5 * Math.abs(Panorama.SOUTH[ahead]);
  }
}
