package dev.understory.study;

import dev.understory.cave.CaveGrid;
import dev.understory.cave.Regions;
import dev.understory.forest.DensityZones;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.level.MapColours;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;

/** Small maps of single runs, north up, for reports. */
final class MapThumbnails {
  static final int ROCK = 0x1C2230;
  static final int CROWN = 0x10261A;

  private static final int ZONE_PIXELS = 30;

  private MapThumbnails() {}

  /** A cave's largest region, and the floor that is cut off from it. */
  static BufferedImage cave(CaveGrid grid) {
    CaveGrid largest = new Regions(grid).largest();
    int cell = 6;
    return paint(
        cell * grid.width(),
        cell * grid.height(),
        (x, y) ->
            largest.isFloor(x / cell, y / cell)
                ? MapColours.REACHED
                : grid.isFloor(x / cell, y / cell) ? MapColours.CUT_OFF : ROCK);
  }

  /** Shaded relief, coloured by whether a point is among those {@code reached}. */
  static BufferedImage terrain(HeightField field, BitSet reached) {
    return relief(
        field,
        (x, y) -> reached.get(y * field.width() + x) ? MapColours.REACHED : MapColours.CUT_OFF);
  }

  /** Shaded relief, with a colour for each column and row. */
  static BufferedImage relief(HeightField field, IntBinaryOperator tint) {
    return paint(
        field.width(),
        field.height(),
        (x, y) -> {
          double rise = (field.at(x + 1, y + 1) - field.at(x - 1, y - 1)) / field.cellSize();
          return MapColours.mix(
              tint.applyAsInt(x, y),
              rise > 0 ? 0xFFFFFF : ROCK,
              0.6 * Math.abs(rise) / (1.5 + Math.abs(rise)));
        });
  }

  /** Density zones, with a dot for each tree of a stand that they cover. */
  static BufferedImage zones(ZonePattern zones, Stand stand) {
    int side = ZONE_PIXELS * DensityZones.SIDE;
    BufferedImage image =
        paint(
            side,
            side,
            (x, y) ->
                MapColours.mix(
                    MapColours.of(zones.at(x / ZONE_PIXELS, y / ZONE_PIXELS)),
                    0xFFFFFF,
                    x % ZONE_PIXELS == 0 || y % ZONE_PIXELS == 0 ? 0.5 : 0.1));
    Area area = stand.area();
    for (Tree tree : stand.trees()) {
      double east = side * (tree.x() - area.west()) / area.width();
      double south = side * (tree.z() - area.north()) / area.depth();
      for (int y = Math.max(0, (int) south - 4); y < Math.min(side, south + 4); y++) {
        for (int x = Math.max(0, (int) east - 4); x < Math.min(side, east + 4); x++) {
          double cover = 1.2 + 2 * tree.growth() - Math.hypot(x + 0.5 - east, y + 0.5 - south);
          image.setRGB(x, y, MapColours.mix(image.getRGB(x, y), CROWN, cover));
        }
      }
    }
    return image;
  }

  private static BufferedImage paint(int width, int height, IntBinaryOperator colour) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, colour.applyAsInt(x, y));
      }
    }
    return image;
  }
}
