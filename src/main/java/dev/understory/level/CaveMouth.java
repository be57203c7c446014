package dev.understory.level;

import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.MouthRock;
import dev.understory.forest.Site;
import dev.understory.terrain.GroundGrid;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a cave opens into the forest: a knoll of rock on level, dry ground that can be walked to.
 *
 * @param centre the knoll's middle, which is the far end of its tunnel; it heads out of the tunnel
 * @param doorstep just outside the tunnel, facing away from it
 */
public record CaveMouth(Spot centre, Spot doorstep) {
  /** The ground is free and gentle up to so many metres from the centre. */
  public static final float SURROUND = MouthRock.RADIUS + 2;

  private static final float CLEARING = 17;
  private static final float BEST_DISTANCE = 75;
  private static final float FARTHEST = 600;
  private static final float STEEPEST = 0.5f;
  private static final int SAMPLES = 36;

  /** East and south from the centre, on three rings. */
  private static final double[][] AROUND =
      IntStream.range(0, SAMPLES).mapToObj(CaveMouth::sampleOffset).toArray(double[][]::new);

  private static double[] sampleOffset(int i) {
    double radius = (SURROUND + 1) * (1 + i % 3) / 3;
    double angle = 2 * Math.PI * i / SAMPLES;
    return new double[] {radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)};
  }

  /** The mouth of a level's cave; empty if it has no cave, or no place will do. */
  static Optional<CaveMouth> of(Level level, Landscape land) {
    return level.has(Section.CAVE)
        ? find(land, level.settings(Section.CAVE).get(Cave.OPEN_MOUTH))
        : Optional.empty();
  }

  /**
   * The most level place at a short walk from the start, facing it; for an open one, a hillside.
   */
  private static Optional<CaveMouth> find(Landscape land, boolean open) {
    GroundGrid ground = land.surface();
    Spot start = land.start();
    int stride = Math.max(1, (int) (4 / ground.cellSize()));
    Spot best = null;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int row = ground.row(start.z() - FARTHEST);
        row <= ground.row(start.z() + FARTHEST);
        row += stride) {
      for (int column = ground.column(start.x() - FARTHEST);
          column <= ground.column(start.x() + FARTHEST);
          column += stride) {
        float x = ground.x(column);
        float z = ground.z(row);
        double distance =
            Math.sqrt((start.x() - x) * (start.x() - x) + (start.z() - z) * (start.z() - z));
        double cost = Math.abs(distance - BEST_DISTANCE) / 200;
        if (cost < leastCost && distance > 2 * SURROUND && land.isReachable(x, z)) {
          cost += Math.abs(unevenness(land, x, z) - (open ? OpenMouths.HILLSIDE : 0));
          if (cost < leastCost) {
            leastCost = cost;
            best =
                new Spot(
                    x,
                    ground.at(column, row),
                    z,
                    (float) StrictMath.atan2(start.x() - x, z - start.z()));
          }
        }
      }
    }
    return Optional.ofNullable(best)
        .map(centre -> open ? OpenMouths.facingDownhill(centre, land) : centre)
        .map(centre -> new CaveMouth(centre, ahead(ground, centre, MouthRock.DOOR + 2)));
  }

  /** The glade around the knoll and before its door. */
  Site.Clearing clearing() {
    return new Site.Clearing(
        (centre.x() + doorstep.x()) / 2, (centre.z() + doorstep.z()) / 2, CLEARING);
  }

  /** The ground in the tunnel and on its threshold, where nothing grows. */
  Site.Clearing floor() {
    return new Site.Clearing(centre.x(), centre.z(), MouthRock.DOOR + 1.5f);
  }

  private static Spot ahead(GroundGrid ground, Spot from, float metres) {
    float x = from.x() + metres * from.aheadX();
    float z = from.z() + metres * from.aheadZ();
    return new Spot(x, ground.heightAt(x, z), z, from.heading());
  }

  /** The steepest slope around a point; infinite where the ground is too steep, wet or missing. */
  private static double unevenness(Landscape land, float x, float z) {
    double steepest = 0;
    for (int i = 0; i < AROUND.length; i++) {
      double atX = x + AROUND[i][0];
      double atZ = z + AROUND[i][1];
      if (!land.surface().area().contains(atX, atZ) || land.water().depthAt(atX, atZ) > -0.2f) {
        return Double.POSITIVE_INFINITY;
      }
      steepest = Math.max(steepest, land.ground().slopeAt(atX, atZ));
    }
    return steepest > STEEPEST ? Double.POSITIVE_INFINITY : steepest;
  }
}
