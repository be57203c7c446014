package dev.understory.terrain;

import com.jme3.terrain.heightmap.FluidSimHeightMap;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.SquareMapRun.Square;
import java.util.List;

/** jME's {@link FluidSimHeightMap}: random heights that settle like the surface of a liquid. */
public final class JmeFluid implements TerrainGenerator {
  static final Param.Whole ITERATIONS =
      Param.whole("iterations", "", 1, 500, 48, "Time steps; more leave broader, smoother swells");
  static final Param.Real VISCOSITY =
      Param.real("viscosity", "", 0, 1000, 10, "How fast ripples die away");

  /** With jME's time step and node distance, the simulation blows up from 214. */
  static final Param.Real WAVE_SPEED =
      Param.real("wave_speed", "", 1, 200, 180, "How fast swells spread");

  static final Param.Real NODE_SPACING =
      Param.real("node_spacing", "m", 0.1, 1000, 7, "Distance between the simulation's points");

  /** jME's defaults, which give the viscosity and the wave speed their usual meaning. */
  private static final float TIME_STEP = 0.033f;

  private static final float NODE_DISTANCE = 10;

  /** jME's loop cannot be interrupted, so it is kept to about a second. */
  private static final int MOST_POINTS = 513;

  /** The rim holds the liquid down, so a small pool would end as one hump or one bowl. */
  private static final int FEWEST_POINTS = 65;

  @Override
  public String name() {
    return "jme-fluid";
  }

  @Override
  public String help() {
    return "jME's FluidSimHeightMap: the swells of a stirred liquid";
  }

  @Override
  public List<Param<?>> params() {
    return Extent.after(ITERATIONS, VISCOSITY, WAVE_SPEED, NODE_SPACING, SquareMapRun.MEAN_SLOPE);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    Square square =
        Square.over(Extent.of(settings), settings.get(NODE_SPACING), FEWEST_POINTS, MOST_POINTS);
    float viscosity = settings.get(VISCOSITY).floatValue();
    float speed = settings.get(WAVE_SPEED).floatValue();
    long seed = rng.nextLong();
    return new SquareMapRun(
        settings,
        square,
        settings.get(ITERATIONS),
        count ->
            new FluidSimHeightMap(
                square.side(), count, -1, 1, viscosity, speed, TIME_STEP, NODE_DISTANCE, seed) {
              @Override
              public void normalizeTerrain(float range) {
                super.normalizeTerrain(1);
              }
            }.getHeightMap(),
        work);
  }
}
