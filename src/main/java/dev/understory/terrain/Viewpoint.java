package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the view that shows most of what is special about a map: its cliffs, its water and, if it
 * has one that stands alone, its summit. Each counts by how much of the picture it fills.
 */
final class Viewpoint {
  private static final int CANDIDATES = 6000;
  private static final int BEARINGS = 40;

  /** Bearings on either side of the heading that are in the picture. */
  private static final int SIDE = 3;

  /** The picture's lower and upper edges, as rise over run. */
  private static final double LOWEST = -0.3;

  private static final double HIGHEST = 0.42;

  /** What a bearing counts for wherever the head is turned, so that a canyon beats a lone wall. */
  private static final double ALL_ROUND = 0.7;

  private static final double EYE_HEIGHT = 1.7;

  /** Metres that the eye is taken to be higher before the exact spot is chosen. */
  private static final double LEEWAY = 3;

  /** A start lies under this share of the relief, well among the trees. */
  private static final double HIGHEST_START = 0.6;

  private static final float[][] AHEAD =
      IntStream.range(0, BEARINGS)
          .mapToObj(turn -> new Spot(0, 0, 0, heading(turn)))
          .map(spot -> new float[] {spot.aheadX(), spot.aheadZ()})
          .toArray(float[][]::new);

  private record Rated(Spot spot, double score) {}

  private final Landscape land;
  private final HeightField ground;
  private final double relief;

  /** From this many metres on, what is seen is landscape and not foreground. */
  private final double distant;

  private final int summit;

  /** The share of the relief by which the summit stands over all but a fiftieth of the map. */
  private final double prominence;

  Viewpoint(Landscape land) {
    this.land = land;
    ground = land.ground();
    relief = Math.max(1, ground.max() - ground.min());
    distant = Math.min(2500, Math.max(ground.area().width(), ground.area().depth()) / 7);
    int points = ground.width() * ground.height();
    int highest = 0;
    while (ground.at(highest) < ground.max()) {
      highest++;
    }
    summit = highest;
    float[] sample = new float[Math.min(points, 10_007)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = ground.at((int) ((long) i * points / sample.length));
    }
    Arrays.sort(sample);
    prominence = (ground.max() - sample[(int) (0.98 * sample.length)]) / relief;
  }

  private static float heading(int bearing) {
    return (float) (2 * Math.PI * bearing / BEARINGS);
  }

  /** The best of an even sample of the reachable ground, and then of the spots round that. */
  Spot best(Work work) {
    int reachable = land.walkableGround().reachableCount();
    int[] points = new int[Math.min(CANDIDATES, reachable)];
    PrimitiveIterator.OfInt all = land.walkableGround().reachablePoints().iterator();
    for (int i = 0, passed = 0, point = 0; i < points.length; i++) {
      // Shifts by the golden ratio never line up with the rows.
      for (double wanted = (i + i * 0.6180339887 % 1) * reachable / points.length;
          passed <= wanted;
          passed++) {
        point = all.nextInt();
      }
      points[i] = point;
    }
    Rated[] rough = new Rated[points.length];
    work.forEach(
        points.length,
        i ->
            rough[i] =
                rate(
                    ground.x(points[i] % ground.width()),
                    ground.z(points[i] / ground.width()),
                    false));
    return Arrays.stream(rough)
        .sorted(Comparator.comparingDouble(Rated::score).reversed())
        .limit(12)
        .flatMap(this::spotsAround)
        .max(Comparator.comparingDouble(Rated::score))
        .map(Rated::spot)
        .orElseGet(
            () -> land.fitSpotNear(land.start().x(), land.start().z(), land.start().heading()));
  }

  private Stream<Rated> spotsAround(Rated rough) {
    float step = Math.max(4, ground.cellSize() / 4);
    return IntStream.range(0, 81)
        .mapToObj(
            i ->
                new Spot(
                    rough.spot.x() + (i % 9 - 4) * step,
                    0,
                    rough.spot.z() + (Math.floorDiv(i, 9) - 4) * step,
                    0))
        .filter(
            spot ->
                land.walkableGround().reachable(ground.nearestPoint(spot.x(), spot.z()))
                    && StartPlacement.isFit(land, spot.x(), spot.z())
                    && isOffCliffs(spot.x(), spot.z()))
        .map(spot -> rate(spot.x(), spot.z(), true));
  }

  /** A ledge has a fine view, and no way off it. */
  private boolean isOffCliffs(float x, float z) {
    float reach = ground.cellSize() / 4;
    double east = land.broadHeightAt(x + reach, z) - land.broadHeightAt(x - reach, z);
    double south = land.broadHeightAt(x, z + reach) - land.broadHeightAt(x, z - reach);
    return Math.sqrt(east * east + south * south) < 0.6 * 2 * reach;
  }

  /** The same spot, turned to its best view. */
  Spot facingTheView(Spot spot) {
    return rate(spot.x(), spot.z(), true).spot;
  }

  private Rated rate(float x, float z, boolean exact) {
    float foot = exact ? ground.heightAt(x, z) : land.broadHeightAt(x, z);
    double eye = foot + (exact ? EYE_HEIGHT : LEEWAY);
    double[] sights = new double[BEARINGS];
    Arrays.setAll(sights, bearing -> sight(x, z, eye, bearing, exact));
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int bearing = 0; bearing < BEARINGS; bearing++) {
      double sum = 0;
      for (int turn = -SIDE; turn <= SIDE; turn++) {
        sum += sights[Math.floorMod(bearing + turn, BEARINGS)] * (SIDE + 2 - Math.abs(turn));
      }
      // The usual light is an afternoon's, from the west-south-west, and land against it is flat.
      sum *= 1 - 0.25 * Math.max(0, 0.4 * AHEAD[bearing][1] - 0.9 * AHEAD[bearing][0]);
      if (sum > most) {
        most = sum;
        best = bearing;
      }
    }
    double offCentre =
        Math.max(Math.abs(x) / ground.area().width(), Math.abs(z) / ground.area().depth());
    double fitness =
        (1 - 0.9 * Ramp.between(0.36, 0.5, offCentre))
            * (1
                - 0.9
                    * Ramp.between(
                        0,
                        0.1,
                        (foot - ground.min()) / relief
                            - (land.surface().isEndless() ? HIGHEST_START / 3 : HIGHEST_START)));
    return new Rated(
        new Spot(x, foot, z, heading(best)),
        (most + ALL_ROUND * Arrays.stream(sights).sum() + 0.01) * fitness);
  }

  /** The worth of all that is seen on one bearing. */
  private double sight(double x, double z, double eye, int bearing, boolean exact) {
    double hidden = LOWEST;
    double worth = 0;
    double before = eye;
    double reached = 0;
    for (double range = exact ? 4 : distant / 100; range < 8 * distant; range *= 1.13) {
      double atX = x + range * AHEAD[bearing][0];
      double atZ = z + range * AHEAD[bearing][1];
      if (!land.surface().area().contains(atX, atZ)) {
        break;
      }
      double height =
          exact && range < 3 * ground.cellSize()
              ? ground.heightAt(atX, atZ)
              : land.broadHeightAt(atX, atZ);
      double slope = (height - eye) / range;
      if (slope > hidden) {
        double steepness = Math.min(1.2, (height - before) / (range - reached));
        double interest =
            0.12
                + steepness * Math.abs(steepness)
                + (land.water().isStillAt(atX, atZ, height) ? 1.5 : 0);
        worth +=
            (Math.min(HIGHEST, slope) - hidden)
                * interest
                * Ramp.between(0.05 * distant, distant, range);
        if (slope > HIGHEST) {
          return worth / 2;
        }
        worth += summitWorth(atX, atZ, height, range) * (slope - hidden);
        hidden = slope;
      }
      before = height;
      reached = range;
    }
    return worth;
  }

  /** A lone mountain is best seen whole, from several times its height away. */
  private double summitWorth(double x, double z, double height, double range) {
    double east = x - ground.x(summit % ground.width());
    double south = z - ground.z(summit / ground.width());
    return 60
        * prominence
        * prominence
        * Ramp.between(0.4, 0.9, (height - ground.min()) / relief)
        * Ramp.between(1.5 * relief, 3.2 * relief, range)
        * (east * east + south * south < 4 * relief * relief ? 1 : 0);
  }
}
