package dev.understory.cave;

import dev.understory.core.Rng;
import dev.understory.core.Work;
import java.util.List;

/**
 * A round part of a storey that is kept for a way up or down. It has a level, dry rim of floor all
 * round, so a hole in it cuts no walk off.
 *
 * @param radius in metres, without the rim
 */
public record Well(float x, float z, float radius) {
  /** The width of the rim, in metres. */
  public static final float RIM = 4.5f;

  /** The height of the rim above its storey's level. */
  public static final float RIM_HEIGHT = 0.6f;

  /** How far a point lies outside it, in metres; negative within. */
  public float distanceTo(float pointX, float pointZ) {
    return (float) Math.sqrt((pointX - x) * (pointX - x) + (pointZ - z) * (pointZ - z)) - radius;
  }

  /** Whether a cell's centre lies within any of some wells, or so many metres outside. */
  static boolean reach(List<Well> wells, Cell cell, float margin) {
    for (Well well : wells) {
      if (well.distanceTo(cell.worldX(), cell.worldZ()) <= margin) {
        return true;
      }
    }
    return false;
  }

  /** A grid of a new size, with floor in the wells and their rims, and all its floor joined. */
  public static CaveGrid dig(
      List<Well> wells, CaveGrid grid, int width, int height, Rng rng, Work work) {
    return Tunnels.dig(
        CaveGrid.of(
            width, height, (x, y) -> grid.isFloor(x, y) || reach(wells, new Cell(x, y), RIM)),
        rng,
        work);
  }
}
