package dev.understory.level;

import dev.understory.cave.Cave;
import dev.understory.cave.CaveFloor;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Landmarks;
import dev.understory.cave.Regions;
import dev.understory.core.Limits;
import java.awt.image.BufferedImage;
import java.util.function.DoubleBinaryOperator;

/** A cave from above, north up, with its landmarks where it can be walked. */
public final class CaveMap {
  public static final int START = 0xFFFFFF;
  public static final int CRYSTAL = 0xFFB52E;
  public static final int EXIT = 0xFF4F7B;

  private static final int ROCK = 0x171A21;
  private static final int FLOOR = 0x8F8577;
  private static final int CUT_OFF_FLOOR = 0x574B57;
  private static final int POOL = 0x3F7F96;
  private static final int OUTLINE = 0x000000;

  private CaveMap() {}

  /** A picture about {@code pixels} along its longer side, and at least a pixel for each cell. */
  public static BufferedImage of(Underground underground, int pixels) {
    CaveGrid grid = underground.grid();
    int side = Math.max(grid.width(), grid.height());
    int scale = Math.max(1, pixels / side);
    Regions regions = new Regions(grid);
    CaveGrid largest = regions.largest();
    Cave cave =
        side <= Limits.WALKED_CAVE_SIDE && regions.largestSize() > 1 ? underground.furnish() : null;
    BufferedImage image =
        new BufferedImage(scale * grid.width(), scale * grid.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int color = grid.isFloor(x / scale, y / scale) ? CUT_OFF_FLOOR : ROCK;
        if (largest.isFloor(x / scale, y / scale)) {
          float metres = Cell.SIZE / scale;
          color = cave == null ? FLOOR : floorColor(cave, (x + 0.5f) * metres, (y + 0.5f) * metres);
        }
        image.setRGB(x, y, color);
      }
    }
    if (cave != null) {
      Landmarks landmarks = cave.landmarks();
      landmarks
          .crystals()
          .forEach(cell -> mark(image, cell, scale, CRYSTAL, (x, y) -> Math.abs(x) + Math.abs(y)));
      mark(image, landmarks.start(), scale, START, Math::hypot);
      mark(
          image,
          landmarks.exit(),
          scale,
          EXIT,
          (x, y) -> Math.max(-1.6 * y, 1.5 * Math.abs(x) + 0.8 * y));
    }
    return image;
  }

  /** The colour of the floor at a point, as 0xRRGGBB. */
  public static int floorColor(Cave cave, float x, float z) {
    return cave.floor().height(x, z) < CaveFloor.WATER_LEVEL ? POOL : FLOOR;
  }

  /** Paints the pixels around a cell whose {@code distance} from it is small. */
  private static void mark(
      BufferedImage image, Cell cell, int scale, int color, DoubleBinaryOperator distance) {
    int radius = Math.max(8, 3 * scale / 4);
    int centreX = cell.x() * scale + scale / 2;
    int centreY = cell.y() * scale + scale / 2;
    for (int y = Math.max(0, centreY - 2 * radius);
        y < Math.min(image.getHeight(), centreY + 2 * radius);
        y++) {
      for (int x = Math.max(0, centreX - 2 * radius);
          x < Math.min(image.getWidth(), centreX + 2 * radius);
          x++) {
        double away = distance.applyAsDouble(x - centreX, y - centreY);
        if (away <= radius + 2) {
          image.setRGB(x, y, away <= radius ? color : OUTLINE);
        }
      }
    }
  }
}
