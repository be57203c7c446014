package dev.understory.scene.diorama;

import com.jme3.math.FastMath;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Regions;
import dev.understory.core.Rng;
import dev.understory.level.MapColours;
import dev.understory.terrain.Area;

/** Makes dioramas of caves, with the roof cut away. Lengths here are in cells. */
public final class CaveDiorama {
  private static final int FLOOR = 0xEAD5AE;
  private static final int WALL = 0xA88B70;
  private static final int CUT = 0x454D5C;
  private static final int RIM = 0x8791A3;
  private static final int BASE = 0x22252C;
  private static final float WALL_HEIGHT = 1.05f;

  private CaveDiorama() {}

  /** A grid with {@code detail} samples along its longer side. */
  public static Diorama of(CaveGrid grid, CaveStyle style, int detail) {
    Slab slab = new Slab(new Area(0, 0, grid.width(), grid.height()), detail);
    // Walls that are under a pixel high would show nothing of a large cave.
    float height = Math.max(WALL_HEIGHT, 5 * slab.spacing);
    for (int row = 0; row < slab.rows; row++) {
      for (int column = 0; column < slab.columns; column++) {
        float x = slab.x(column);
        float y = slab.z(row);
        float rock =
            style == CaveStyle.SMOOTH ? smoothRock(grid, x, y) : rock(grid, (int) x, (int) y);
        int colour = rock == 1 ? CUT : rock > 0.8f ? RIM : MapColours.mix(FLOOR, WALL, 3 * rock);
        double grain = Rng.unit(Rng.hash(0, (int) x, (int) y));
        slab.set(column, row, height * rock, 0, MapColours.mix(colour, 0, 0.05 * grain));
      }
    }
    Diorama diorama = new Diorama(slab, CUT, BASE);
    diorama.tints.put(Overlay.REGIONS, regions(grid, slab, height));
    return diorama;
  }

  private static float rock(CaveGrid grid, int x, int y) {
    return grid.isFloor(x, y) ? 0 : 1;
  }

  /** From 0 on the floor to 1 on the cut. Rock wins where cells meet only at a corner. */
  private static float smoothRock(CaveGrid grid, float x, float y) {
    int west = (int) Math.floor(x - 0.5f);
    int north = (int) Math.floor(y - 0.5f);
    float east = x - 0.5f - west;
    float blend =
        FastMath.interpolateLinear(
            y - 0.5f - north,
            FastMath.interpolateLinear(east, rock(grid, west, north), rock(grid, west + 1, north)),
            FastMath.interpolateLinear(
                east, rock(grid, west, north + 1), rock(grid, west + 1, north + 1)));
    float share = FastMath.saturate((blend - 0.2f) / 0.55f);
    return share * share * (3 - 2 * share);
  }

  private static Raster regions(CaveGrid grid, Slab slab, float wallHeight) {
    Regions regions = new Regions(grid);
    CaveGrid largest = regions.largest();
    return new Raster(
        slab.columns,
        slab.rows,
        (column, row) -> {
          int x = (int) slab.x(column);
          int y = (int) slab.z(row);
          if (!grid.isFloor(x, y)) {
            return 0;
          }
          int tint =
              largest.isFloor(x, y)
                  ? MapColours.REACHED
                  : Overlay.LESSER_REGIONS.get(regions.at(x, y) % Overlay.LESSER_REGIONS.size());
          return Raster.veil(
              tint, 0.92 * (1 - 0.5 * slab.surface[row * slab.columns + column] / wallHeight));
        });
  }
}
