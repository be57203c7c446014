package dev.understory.cave;

import org.jspecify.annotations.Nullable;

/**
 * The density of a storey's rock at any point: positive in the air. Noise shapes the walls and the
 * roof freely between two bounds, so that every wall cell stays solid and every floor cell
 * walkable:
 *
 * <pre>
 *   wall cell's centre      grid line      floor cell's centre
 *          |  core  |   shaped by noise   |   lane   |
 *        -1.5     -1.15        0         0.7        1.5   clearance in metres
 * </pre>
 */
final class RockDensity {
  private static final float CORE = -1.15f;
  private static final float LANE = 0.7f;
  private static final float HEADROOM = 2.6f;
  private static final float PASSAGE_HEIGHT = 3.9f;
  private static final float CHIMNEY_RADIUS = 1.25f;
  private static final float EXIT_RADIUS = 1.9f;

  /** From a cell's centre to a voxel's. A cone ends in a point only if it is centred on one. */
  private static final float ON_A_VOXEL = Vertical.VOXEL / 2;

  /** Further than this from a surface, the noise is not worked out. */
  private static final float DEEP = -Vertical.SOLID;

  private final Storey storey;
  private final RockNoise noise;
  private final float vault;
  private final float roughness;
  private final float dripstone;

  RockDensity(Storey storey) {
    this.storey = storey;
    noise = new RockNoise(storey.stream("rock"));
    vault = (float) storey.traits().vault();
    roughness = (float) storey.traits().roughness();
    dripstone = (float) storey.traits().dripstone();
  }

  /** The rock along the vertical through a point, with or without a roof. */
  Column columnAt(float x, float z, boolean roofed) {
    return new Column(x, z, roofed);
  }

  private float roofAt(float x, float z) {
    float width = Math.max(0, storey.clearance(x, z) - 1);
    float swell = 1.15f + 0.3f * noise.at(x / 17, z / 17);
    float rise = Math.min(1, swell * width / (width + 3.5f));
    return storey.floor().height(x, z) + PASSAGE_HEIGHT + vault * rise;
  }

  /** What is the same all along one vertical, worked out once. */
  final class Column {
    private final float x;
    private final float z;
    private final float clearance;
    private final float floor;
    private final float roof;
    private final float dip;
    private final float fromChimney;
    private final float fromExit;
    private float stalactiteTip = Float.MAX_VALUE;
    private float fromStalactite;
    private @Nullable Formation formation;
    private float fromFormation;

    private Column(float x, float z, boolean roofed) {
      this.x = x;
      this.z = z;
      clearance = storey.clearance(x, z);
      floor = storey.floor().height(x, z);
      roof = roofed ? roofAt(x, z) : Storey.TOP;
      dip = 2.5f * noise.at(x / 31 + 50, z / 31);
      fromChimney =
          storey.index() == 0 ? storey.landmarks().start().distanceTo(x, z) : Float.MAX_VALUE;
      fromExit = storey.landmarks().exit().distanceTo(x, z);
      Cell cell = Cell.at(x, z);
      if (roofed && clearance > 0) {
        findStalactite(cell);
      }
      findFormation(cell);
    }

    private void findStalactite(Cell cell) {
      if (noise.lattice(cell.x(), cell.y(), -1) < 1.6f * dripstone - 1) {
        float tipX =
            cell.worldX() + Math.copySign(ON_A_VOXEL, noise.lattice(cell.x(), cell.y(), -2));
        float tipZ =
            cell.worldZ() + Math.copySign(ON_A_VOXEL, noise.lattice(cell.x(), cell.y(), -3));
        float root = roofAt(tipX, tipZ);
        float share = 0.65f + 0.3f * noise.lattice(cell.x(), cell.y(), -4);
        stalactiteTip = root - Math.min(4, share * (root - floor - HEADROOM));
        fromStalactite = (float) Math.sqrt((x - tipX) * (x - tipX) + (z - tipZ) * (z - tipZ));
      }
    }

    private void findFormation(Cell cell) {
      for (int i = 0; i < 9; i++) {
        Formation near = storey.formations().at(cell.x() + i % 3 - 1, cell.y() + i / 3 - 1);
        if (near != null && near.kind() != Formation.Kind.GLOW) {
          float distance = near.cell().distanceTo(x - ON_A_VOXEL, z - ON_A_VOXEL);
          if (formation == null || distance < fromFormation) {
            formation = near;
            fromFormation = distance;
          }
        }
      }
    }

    float density(float y) {
      float above = y - floor;
      float bounds = Math.min(above, Storey.TOP - 1 - y);
      float chimney = CHIMNEY_RADIUS - fromChimney;
      float room = Math.min(clearance, Math.max(roof - y, chimney));
      if (Math.min(room, bounds) < -DEEP) {
        return -DEEP;
      }
      float coarse = noise.at(x / 4.3f, y / 3.4f, z / 4.3f);
      float fine = noise.at((0.8f * x + 0.6f * z) / 1.6f, y / 1.2f, (0.8f * z - 0.6f * x) / 1.6f);
      float ledges = noise.at((y + dip) / 0.8f, 0.5f);
      float wall = clearance + 0.2f + roughness * (0.75f * coarse + 0.3f * fine + 0.33f * ledges);
      float ceiling = roof - y + roughness * (0.3f * fine - 0.7f * coarse);
      float air = RockNoise.smoothMin(RockNoise.smoothMin(wall, ceiling, 1.8f), above, 1.1f);
      if (y > stalactiteTip - 1) {
        air =
            RockNoise.smoothMin(
                air, fromStalactite - Math.min(0.95f, 0.05f + 0.27f * (y - stalactiteTip)), 0.5f);
      }
      air = Math.max(air, chimney + 0.2f * fine);
      air =
          Math.max(
              air, Math.min(Math.max(clearance - LANE, EXIT_RADIUS - fromExit), HEADROOM - above));
      if (formation != null) {
        air = Math.min(air, fromFormation - radius(formation, y, fine, ledges));
      }
      return Math.min(Math.min(air, clearance - CORE), bounds);
    }

    private float radius(Formation standing, float y, float fine, float ledges) {
      float above = Math.max(0, y - floor);
      float foot = 1 / (1 + 2.2f * above);
      float body;
      if (standing.kind() == Formation.Kind.COLUMN) {
        float head = 1.7f / (1 + 0.9f * Math.max(0, roof - y));
        body = 0.3f + 0.35f * standing.size() + head;
      } else {
        float share = above / (2.2f + 2.2f * standing.size());
        body = 0.72f * (1 - share * share) - 0.1f;
      }
      return Math.min(Formation.REACH - 2 * ON_A_VOXEL, body + foot + 0.12f * fine + 0.1f * ledges);
    }
  }
}
