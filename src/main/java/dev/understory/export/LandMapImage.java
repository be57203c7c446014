package dev.understory.export;

import dev.understory.core.Work;
import dev.understory.forest.CanopyEstimate;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.level.MapColours;
import dev.understory.level.Outdoors;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.awt.image.BufferedImage;
import java.util.Map;

/** Paints the outdoors from above, north up: shaded relief, water, crowns and the start. */
final class LandMapImage {
  private static final int LOWLAND = 0xA9B57C;
  private static final int HIGHLAND = 0xE4DCC3;
  private static final int ROCK = 0x9A948B;
  private static final int SHALLOWS = 0x8FBACB;
  private static final int DEEPS = 0x3F7396;
  private static final int CROWN = 0x24492F;
  private static final Map<String, Integer> CROWNS =
      Map.of(
          "scots-pine",
          0x44602F,
          "norway-spruce",
          0x12302A,
          "birch",
          0x9DB843,
          Tree.SNAG,
          0x6B6259);
  private static final int START = 0xE8590C;

  /** Metres to a pixel beyond which no crown can be made out, and a map's tiles are not sown. */
  private static final double COARSEST_CROWNS = 2.5;

  private final Area area;
  private final double metresPerPixel;
  private final BufferedImage image;

  private LandMapImage(Area area, int pixels) {
    this.area = area;
    metresPerPixel = Math.max(area.width(), area.depth()) / pixels;
    image =
        new BufferedImage(
            Math.max(1, (int) Math.round(area.width() / metresPerPixel)),
            Math.max(1, (int) Math.round(area.depth() / metresPerPixel)),
            BufferedImage.TYPE_INT_RGB);
  }

  /** A picture of the whole map, whose longer side has so many pixels. */
  static BufferedImage of(Outdoors outdoors, int pixels, Work work) {
    Landscape landscape = outdoors.landscape();
    LandMapImage map = new LandMapImage(landscape.ground().area(), pixels);
    map.paintGround(landscape);
    if (!outdoors.forest().coversMap()) {
      map.paintCrowns(outdoors.stand());
    } else if (map.metresPerPixel <= COARSEST_CROWNS) {
      map.paintCrowns(outdoors.forest().standIn(map.area, work));
    } else {
      map.paintCanopy(new CanopyEstimate(outdoors.site(), outdoors.stand()));
    }
    Spot start = landscape.start();
    map.paintDisc(start.x(), start.z(), pixels / 150.0, 0xFFFFFF, 1);
    map.paintDisc(start.x(), start.z(), pixels / 220.0, START, 1);
    return map.image;
  }

  private void paintGround(Landscape landscape) {
    HeightField ground = landscape.ground();
    double reach = Math.max(ground.cellSize(), metresPerPixel);
    double relief = Math.max(1, ground.max() - ground.min());
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        double x = area.west() + (column + 0.5) * metresPerPixel;
        double z = area.north() + (row + 0.5) * metresPerPixel;
        double east = (ground.heightAt(x + reach, z) - ground.heightAt(x - reach, z)) / (2 * reach);
        double south =
            (ground.heightAt(x, z + reach) - ground.heightAt(x, z - reach)) / (2 * reach);
        double slope = Math.sqrt(east * east + south * south);
        // Lit from the north-west, as maps are.
        double light = (0.75 + 0.47 * (east + south)) / Math.sqrt(1 + slope * slope);
        int colour =
            MapColours.mix(LOWLAND, HIGHLAND, (ground.heightAt(x, z) - ground.min()) / relief);
        colour =
            MapColours.mix(
                MapColours.mix(colour, ROCK, (slope - 0.6) * 3), 0x1C2230, 0.8 * (0.9 - light));
        double depth = landscape.water().depthAt(x, z);
        image.setRGB(column, row, depth > 0 ? MapColours.mix(SHALLOWS, DEEPS, depth / 8) : colour);
      }
    }
  }

  private void paintCrowns(Stand stand) {
    for (Tree tree : stand.trees()) {
      paintDisc(
          tree.x(),
          tree.z(),
          tree.crownRadius() / metresPerPixel,
          CROWNS.getOrDefault(tree.species(), CROWN),
          0.7);
    }
  }

  private void paintCanopy(CanopyEstimate canopy) {
    int[] colours =
        canopy.species().stream()
            .mapToInt(species -> CROWNS.getOrDefault(species.name(), CROWN))
            .toArray();
    double[] shares = new double[colours.length];
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        double crowns =
            canopy.crownsAt(
                area.west() + (column + 0.5) * metresPerPixel,
                area.north() + (row + 0.5) * metresPerPixel,
                shares);
        int colour = image.getRGB(column, row);
        for (int i = 0; i < colours.length && crowns > 0; i++) {
          // Crowns fall on each other at random, and the relief shows through the thickest.
          colour =
              MapColours.mix(colour, colours[i], 0.85 * (1 - Math.exp(-1.6 * crowns * shares[i])));
        }
        image.setRGB(column, row, colour);
      }
    }
  }

  private void paintDisc(double x, double z, double radius, int colour, double opacity) {
    double centreX = (x - area.west()) / metresPerPixel - 0.5;
    double centreY = (z - area.north()) / metresPerPixel - 0.5;
    int right = (int) Math.min(image.getWidth() - 1, centreX + radius + 1);
    int bottom = (int) Math.min(image.getHeight() - 1, centreY + radius + 1);
    for (int row = (int) Math.max(0, centreY - radius); row <= bottom; row++) {
      for (int column = (int) Math.max(0, centreX - radius); column <= right; column++) {
        double distance =
            Math.sqrt((column - centreX) * (column - centreX) + (row - centreY) * (row - centreY));
        double cover = Math.min(Math.min(1, 2 * radius), radius + 0.5 - distance);
        image.setRGB(
            column, row, MapColours.mix(image.getRGB(column, row), colour, opacity * cover));
      }
    }
  }
}
