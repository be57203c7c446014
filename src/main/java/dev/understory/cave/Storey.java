package dev.understory.cave;

import com.jme3.math.Vector3f;
import dev.understory.core.Rng;
import java.util.List;

/**
 * A grid made into one level of a cave: with a floor and a roof, landmarks and formations. It is
 * immutable, and holds a few bytes for each cell.
 */
public final class Storey {
  /** Its lowest and highest points, in metres above its own level; both lie in the rock. */
  public static final float BOTTOM = -2;

  public static final float TOP = 17;

  /** Metres from one storey's level down to the next. */
  public static final float SPACING = 20;

  /** What makes one storey unlike another. The values are those of the cave's parameters. */
  public record Traits(
      double vault, double roughness, double dripstone, double pools, int crystals) {}

  private final CaveGrid grid;
  private final int index;
  private final List<Well> wells;
  private final Traits traits;
  private final Rng rng;
  private final WallDistance clearance;
  private final CaveFloor floor;
  private final Landmarks landmarks;
  private final FormationPlacer formations;
  private final CaveGrid firm;
  private final CaveGrid lanes;
  private final RockDensity rock;

  /**
   * Furnishes {@code grid}.
   *
   * @param index how many storeys lie above it
   * @throws BadInputException if it has next to no floor
   */
  public Storey(CaveGrid grid, int index, List<Well> wells, Traits traits, Rng rng) {
    this.grid = grid;
    this.index = index;
    this.wells = wells;
    this.traits = traits;
    this.rng = rng;
    firm =
        wells.isEmpty()
            ? grid
            : CaveGrid.of(
                grid.width(),
                grid.height(),
                (x, y) -> grid.isFloor(x, y) && !Well.reach(wells, new Cell(x, y), 0));
    clearance = new WallDistance(grid);
    floor = new CaveFloor(traits.pools(), wells, stream("floor"));
    landmarks = Landmarks.choose(firm, clearance, floor, traits.crystals(), stream("start"));
    FormationPlacer placed = new FormationPlacer(firm, landmarks, wells, traits.dripstone(), rng);
    formations = placed;
    lanes =
        CaveGrid.of(
            grid.width(), grid.height(), (x, y) -> firm.isFloor(x, y) && placed.at(x, y) == null);
    rock = new RockDensity(this);
  }

  public CaveGrid grid() {
    return grid;
  }

  /** The floor without its wells. */
  public CaveGrid firm() {
    return firm;
  }

  /**
   * The firm floor that no formation stands on. A walker fits along the line between the centres of
   * any two such cells that are side by side.
   */
  public CaveGrid lanes() {
    return lanes;
  }

  /** How many storeys lie above it. */
  public int index() {
    return index;
  }

  /** The height of its level in the cave, in metres. */
  public float elevation() {
    return -index * SPACING;
  }

  public List<Well> wells() {
    return wells;
  }

  /** Whether a point lies in a well, or so near that its floor may be cut away. */
  public boolean isInAWell(float x, float z) {
    for (Well well : wells) {
      if (well.distanceTo(x, z) < 0.5f) {
        return true;
      }
    }
    return false;
  }

  public Traits traits() {
    return traits;
  }

  /** Its floor, in metres above its own level. */
  public CaveFloor floor() {
    return floor;
  }

  /** The height of its floor in the cave. */
  public float floorAt(float x, float z) {
    return elevation() + floor.height(x, z);
  }

  /** A new vector with the floor at a cell's centre. */
  public Vector3f floorAt(Cell cell) {
    return new Vector3f(cell.worldX(), floorAt(cell.worldX(), cell.worldZ()), cell.worldZ());
  }

  public Landmarks landmarks() {
    return landmarks;
  }

  public FormationPlacer formations() {
    return formations;
  }

  /**
   * Its rock along the vertical through a point, with or without a roof, by heights in the cave.
   */
  public Vertical rockAt(float x, float z, boolean roofed) {
    RockDensity.Column column = rock.columnAt(x, z, roofed);
    float level = elevation();
    return y -> column.density(y - level);
  }

  /** A new random stream of this storey's, for a named purpose. */
  public Rng stream(String purpose) {
    return rng.fork(purpose);
  }

  /** How far a point is from the grid's walls, in metres; negative in the rock. */
  public float clearance(float x, float z) {
    return clearance.at(x, z);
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
