package dev.understory.terrain;

import com.jme3.terrain.heightmap.HillHeightMap;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.SquareMapRun.Square;
import java.util.List;
import java.util.Random;

/** jME's {@link HillHeightMap}: paraboloids of random size, added up at random places. */
public final class JmeHill implements TerrainGenerator {
  static final Param.Real RADIUS =
      Param.real("radius", "m", 1, 10_000, 170, "Mean radius of a hill");
  static final Param.Real RADIUS_SPREAD =
      Param.real(
          "radius_spread",
          "",
          0.01,
          0.95,
          0.85,
          "Share of it by which hills are wider or narrower");
  static final Param.Real OVERLAP =
      Param.real("overlap", "hills", 0.1, 100, 25, "How many hills cover a point, on average");

  private static final int MOST_POINTS = 2049;

  /** A narrower hill would be a spike on one point. */
  private static final double LEAST_RADIUS_CELLS = 3;

  @Override
  public String name() {
    return "jme-hill";
  }

  @Override
  public String help() {
    return "jME's HillHeightMap: round hills heaped on each other";
  }

  @Override
  public List<Param<?>> params() {
    return Extent.after(RADIUS, RADIUS_SPREAD, OVERLAP, SquareMapRun.MEAN_SLOPE);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    Extent extent = Extent.of(settings);
    Square square = Square.over(extent, extent.cellSize(), 2, MOST_POINTS);
    double radius = Math.max(LEAST_RADIUS_CELLS, settings.get(RADIUS) / square.spacing());
    double spread = settings.get(RADIUS_SPREAD);
    // jME draws every range from as far below its minimum as its maximum lies above. So the
    // minimum radius is really the mean, and the hills fall on a square of twice the side.
    double reach = 2 * (square.side() + 2 * radius);
    double hillArea = Math.PI * radius * radius * (1 + spread * spread / 3);
    int hills = (int) Math.ceil(settings.get(OVERLAP) * reach * reach / hillArea);
    long seed = rng.nextLong();
    return new SquareMapRun(
        settings,
        square,
        hills,
        count ->
            new HillHeightMap(
                square.side(), count, (float) radius, (float) (radius * (1 + spread)), seed) {
              @Override
              protected void addHill(float[][] heights, Random random) {
                work.checkCancelled();
                super.addHill(heights, random);
              }

              @Override
              public void normalizeTerrain(float range) {
                super.normalizeTerrain(1);
              }
            }.getHeightMap(),
        work);
  }
}
