package dev.understory.cave;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import java.util.List;

/**
 * A grid made into a place: with a floor and a roof, landmarks and formations. It is immutable, and
 * holds a few bytes for each cell; its voxels are made on demand by {@link CaveVolume}.
 */
public final class Cave {
  public static final Param.Choice<CaveStyle> STYLE =
      Param.choice("style", CaveStyle.SMOOTH, "Flowing rock, or cubes");
  public static final Param.Whole CRYSTALS =
      Param.whole("crystals", "", 0, 64, 7, "Crystals to find, as far as there is room for them");
  public static final Param.Real VAULT =
      Param.real("vault", "m", 0, 10, 8, "How much higher than a passage the widest chamber is");
  public static final Param.Real ROUGHNESS =
      Param.real("roughness", "", 0, 2, 1, "How far noise moves the walls and the roof");
  public static final Param.Real DRIPSTONE =
      Param.real("dripstone", "", 0, 1, 0.5, "How many stalactites and columns there are");
  static final Param.Real POOLS =
      Param.real("pools", "", 0, 1, 0.5, "How much of the floor is under shallow water");

  /** The parameters that make a place of any grid. */
  public static final List<Param<?>> PARAMS =
      List.of(STYLE, CRYSTALS, VAULT, ROUGHNESS, DRIPSTONE, POOLS);

  private final CaveGrid grid;
  private final Settings settings;
  private final Rng rng;
  private final WallDistance clearance;
  private final CaveFloor floor;
  private final Landmarks landmarks;
  private final FormationPlacer formations;
  private final CaveGrid lanes;

  /**
   * Furnishes {@code grid}.
   *
   * @throws BadInputException if it is too large to walk, or has next to no floor
   */
  public Cave(CaveGrid grid, Settings settings, Rng rng) {
    checkWalkable(grid.width(), grid.height());
    this.grid = grid;
    this.settings = settings;
    this.rng = rng;
    clearance = new WallDistance(grid);
    floor = new CaveFloor(settings.get(POOLS), stream("floor"));
    landmarks = Landmarks.choose(grid, clearance, floor, settings.get(CRYSTALS), stream("start"));
    FormationPlacer placed = new FormationPlacer(grid, landmarks, settings.get(DRIPSTONE), rng);
    formations = placed;
    lanes =
        CaveGrid.of(
            grid.width(), grid.height(), (x, y) -> grid.isFloor(x, y) && placed.at(x, y) == null);
  }

  /** Refuses a size that can be generated and measured, but not walked or drawn. */
  public static void checkWalkable(int width, int height) {
    if (Math.max(width, height) > Limits.WALKED_CAVE_SIDE) {
      throw new BadInputException(
          Words.format(
              "a cave of %d x %d cells is past the limit of %d x %d for walking; make it smaller,"
                  + " or only build it",
              width, height, Limits.WALKED_CAVE_SIDE, Limits.WALKED_CAVE_SIDE));
    }
  }

  public CaveGrid grid() {
    return grid;
  }

  public Settings settings() {
    return settings;
  }

  public CaveFloor floor() {
    return floor;
  }

  public Landmarks landmarks() {
    return landmarks;
  }

  public FormationPlacer formations() {
    return formations;
  }

  /**
   * The floor that no formation stands on. A walker fits along the line between the centres of any
   * two such cells that are side by side.
   */
  public CaveGrid lanes() {
    return lanes;
  }

  /** Its centre line, along the floor. It is worked out at each call. */
  public CaveNetwork network() {
    return CentreLine.of(grid, floor);
  }

  /** A new random stream of this cave's, for a named purpose. */
  public Rng stream(String purpose) {
    return rng.fork(purpose);
  }

  /** How far a point is from the grid's walls, in metres; negative in the rock. */
  public float clearance(float x, float z) {
    return clearance.at(x, z);
  }

  /** Whether the straight line between two points crosses no wall. */
  boolean inSight(float fromX, float fromZ, float toX, float toZ) {
    return narrowest(fromX, fromZ, toX, toZ) > 0;
  }

  /** The least {@link #clearance} on the straight line between two points. */
  public float narrowest(float fromX, float fromZ, float toX, float toZ) {
    int samples = 1 + (int) Math.max(Math.abs(toX - fromX), Math.abs(toZ - fromZ));
    float least = Float.MAX_VALUE;
    for (int i = 0; i <= samples; i++) {
      float t = (float) i / samples;
      least = Math.min(least, clearance.at(fromX + (toX - fromX) * t, fromZ + (toZ - fromZ) * t));
    }
    return least;
  }
}
