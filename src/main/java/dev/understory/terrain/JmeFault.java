package dev.understory.terrain;

import com.jme3.terrain.heightmap.FaultHeightMap;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.SquareMapRun.Square;
import java.util.List;
import java.util.Random;

/** jME's {@link FaultHeightMap}: the land is raised on one side of each of many random faults. */
public final class JmeFault implements TerrainGenerator {
  /** A fault seen from above. */
  enum Shape {
    LINE(FaultHeightMap.FAULTSHAPE_LINE),
    CIRCLE(FaultHeightMap.FAULTSHAPE_CIRCLE);

    private final int code;

    Shape(int code) {
      this.code = code;
    }
  }

  /** A fault in cross-section. */
  enum Profile {
    STEP(FaultHeightMap.FAULTTYPE_STEP),
    LINEAR(FaultHeightMap.FAULTTYPE_LINEAR),
    COSINE(FaultHeightMap.FAULTTYPE_COSINE),
    SINE(FaultHeightMap.FAULTTYPE_SINE);

    private final int code;

    Profile(int code) {
      this.code = code;
    }
  }

  static final Param.Whole FAULTS =
      Param.whole("faults", "", 1, 5000, 2500, "How many faults cross the land");
  static final Param.Choice<Shape> SHAPE =
      Param.choice("fault_shape", Shape.CIRCLE, "A fault seen from above");
  static final Param.Choice<Profile> PROFILE =
      Param.choice("fault_type", Profile.COSINE, "A cliff, a ramp, a rounded slope or a ridge");
  static final Param.Real WIDTH =
      Param.real("fault_width", "m", 1, 10_000, 200, "Mean width of a fault that is not a step");

  /** Every fault visits every point, so the grid is kept small. */
  private static final int MOST_POINTS = 513;

  /** Points across a fault of mean width, which are enough to interpolate between. */
  private static final int POINTS_ACROSS = 16;

  /** jME's circles have radii of a tenth to a quarter of the side, in whole points. */
  private static final int FEWEST_POINTS = 33;

  @Override
  public String name() {
    return "jme-fault";
  }

  @Override
  public String help() {
    return "jME's FaultHeightMap: land shifted along random lines or circles";
  }

  @Override
  public List<Param<?>> params() {
    return Extent.after(FAULTS, SHAPE, PROFILE, WIDTH, SquareMapRun.MEAN_SLOPE);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    Extent extent = Extent.of(settings);
    double detail = settings.get(PROFILE) == Profile.STEP ? 0 : settings.get(WIDTH) / POINTS_ACROSS;
    Square land =
        Square.over(extent, Math.max(extent.cellSize(), detail), FEWEST_POINTS, MOST_POINTS);
    // The outermost points are left over, since the centre of a circle cannot be told there.
    Square square = new Square(land.side() + 2, land.spacing());
    float halfWidth = (float) (settings.get(WIDTH) / 2 / square.spacing());
    long seed = rng.nextLong();
    return new SquareMapRun(
        settings,
        square,
        settings.get(FAULTS),
        count -> {
          FaultHeightMap map = new PortableMap(square.side(), settings, seed, work);
          map.setIterations(count);
          map.setMinRange(0.25f * halfWidth);
          map.setMaxRange(1.75f * halfWidth);
          map.load();
          return map.getHeightMap();
        },
        work);
  }

  /** jME's map, made to give the same heights on any machine and to stop when it is cancelled. */
  private static final class PortableMap extends FaultHeightMap {
    private final Work work;
    private float lastDistance;

    /** It has no faults yet: jME's constructor loads the map before their width can be set. */
    PortableMap(int side, Settings settings, long seed, Work work) throws Exception {
      super(side, 0, settings.get(PROFILE).code, settings.get(SHAPE).code, 0.2f, 1, seed);
      this.work = work;
    }

    @Override
    protected void addFault(float[][] heights, Random random) {
      work.checkCancelled();
      super.addFault(heights, random);
    }

    @Override
    protected float calcHeight(float distance, Random random, float height, float range) {
      // A line through one point twice has no direction, and would spoil every height.
      if (Float.isNaN(distance)) {
        return 0;
      }
      // jME says that the centre of a circle is on its rim, which would leave a spike. It comes
      // right after a point that is far inside, as no true point of the rim does.
      if (distance == 0 && lastDistance < -1.5f && getFaultShape() == FAULTSHAPE_CIRCLE) {
        return calcHeight(lastDistance - 1, random, height, range);
      }
      lastDistance = distance;
      // jME's curves use Math.sin and Math.cos, whose last bits may differ between machines.
      if (Math.abs(distance) <= range && getFaultType() == FAULTTYPE_SINE) {
        return (float) StrictMath.cos(Math.PI * distance / range) * height;
      }
      if (Math.abs(distance) <= range && getFaultType() == FAULTTYPE_COSINE) {
        return (float) -StrictMath.sin(Math.PI / 2 * distance / range) * height;
      }
      return super.calcHeight(distance, random, height, range);
    }

    @Override
    public void normalizeTerrain(float range) {
      super.normalizeTerrain(1);
    }
  }
}
