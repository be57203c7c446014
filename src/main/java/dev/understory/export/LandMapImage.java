package dev.understory.export;

import dev.understory.core.Work;
import dev.understory.forest.AltitudeZones;
import dev.understory.forest.CanopyEstimate;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.level.MapColours;
import dev.understory.level.Outdoors;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.GroundSample;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints the outdoors from above, north up: shaded relief, water, crowns and the start. */
public final class LandMapImage {
  private static final int LOWLAND = 0xA9B57C;
  private static final int HIGHLAND = 0xE4DCC3;
  private static final int ROCK = 0x9A948B;
  private static final int SHALLOWS = 0x8FBACB;
  private static final int DEEPS = 0x3F7396;
  private static final int SNOW = 0xFFFDF4;
  private static final int SHADE = 0x1C2230;
  private static final int STREAM = 0x6FAAD0;
  private static final int WOOD = 0x3F6B3A;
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
  public static BufferedImage of(Outdoors outdoors, int pixels, Work work) {
    Landscape landscape = outdoors.landscape();
    LandMapImage map = painted(outdoors, landscape.ground().area(), pixels, work);
    Spot start = landscape.start();
    map.paintDisc(start.x(), start.z(), pixels / 150.0, 0xFFFFFF, 1);
    map.paintDisc(start.x(), start.z(), pixels / 220.0, START, 1);
    return map.image;
  }

  /** The same of any part of the land, without the start. */
  public static BufferedImage of(Outdoors outdoors, Area part, int pixels, Work work) {
    return painted(outdoors, part, pixels, work).image;
  }

  private static LandMapImage painted(Outdoors outdoors, Area part, int pixels, Work work) {
    LandMapImage map = new LandMapImage(part, pixels);
    boolean estimated = outdoors.forest().coversMap() && map.metresPerPixel > COARSEST_CROWNS;
    map.paintGround(
        outdoors, estimated ? new CanopyEstimate(outdoors.site(), outdoors.stand()) : null, work);
    if (!estimated) {
      map.paintCrowns(
          outdoors.forest().coversMap() ? outdoors.forest().standIn(part, work) : outdoors.stand());
    }
    return map;
  }

  private void paintGround(Outdoors outdoors, @Nullable CanopyEstimate canopy, Work work) {
    Landscape land = outdoors.landscape();
    int wide = image.getWidth() + 2;
    float[] heights = new float[wide * (image.getHeight() + 2)];
    float[] depths = new float[heights.length];
    float[] streams = new float[heights.length];
    work.forEach(
        image.getHeight() + 2,
        row -> {
          GroundSample sample = new GroundSample();
          for (int column = 0; column < wide; column++) {
            sample(land, x(column - 1), z(row - 1), sample);
            heights[row * wide + column] = (float) sample.height;
            depths[row * wide + column] = (float) (sample.water - sample.height);
            // A stream that is narrower than a pixel is a line, and the fainter the smaller it is.
            streams[row * wide + column] =
                (float)
                    (Math.max(0, 1 - Math.max(0, sample.toStream) / (0.8 * metresPerPixel))
                        * Math.min(1, 3.5 * Math.sqrt(sample.streamWidth / metresPerPixel) - 0.35));
          }
        });
    float snowLine =
        outdoors.site().zones().map(AltitudeZones::snowLine).orElse(Float.POSITIVE_INFINITY);
    double relief = Math.max(1, land.ground().max() - land.ground().min());
    work.forEach(
        image.getHeight(),
        row -> {
          for (int column = 0; column < image.getWidth(); column++) {
            int at = (row + 1) * wide + column + 1;
            double east = (heights[at + 1] - heights[at - 1]) / (2 * metresPerPixel);
            double south = (heights[at + wide] - heights[at - wide]) / (2 * metresPerPixel);
            double slope = Math.sqrt(east * east + south * south);
            int colour =
                MapColours.mix(LOWLAND, HIGHLAND, (heights[at] - land.ground().min()) / relief);
            colour =
                MapColours.mix(
                    MapColours.mix(colour, ROCK, (slope - 0.6) * 3),
                    SNOW,
                    (heights[at] - snowLine) / 100);
            if (canopy != null && depths[at] <= 0) {
              colour = underCanopy(colour, canopy, x(column), z(row), heights[at], slope);
            }
            // Lit from the north-west, as maps are.
            double light = (0.75 + 0.47 * (east + south)) / Math.sqrt(1 + slope * slope);
            colour =
                MapColours.mix(
                    MapColours.mix(colour, SHADE, 0.8 * (0.9 - light)), SNOW, 0.9 * (light - 0.78));
            image.setRGB(
                column,
                row,
                depths[at] > 0
                    ? MapColours.mix(SHALLOWS, DEEPS, depths[at] / 8)
                    : MapColours.mix(colour, STREAM, streams[at]));
          }
        });
  }

  private void sample(Landscape land, double x, double z, GroundSample sample) {
    if (land.surface() instanceof FineGround fine) {
      fine.sample(x, z, 0, sample);
    } else {
      sample.height = land.ground().heightAt(x, z);
      sample.water = land.water().surfaceAt(x, z);
    }
  }

  private double x(int column) {
    return area.west() + (column + 0.5) * metresPerPixel;
  }

  private double z(int row) {
    return area.north() + (row + 0.5) * metresPerPixel;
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

  private static int underCanopy(
      int ground, CanopyEstimate canopy, double x, double z, double height, double slope) {
    double[] shares = new double[canopy.species().size()];
    double crowns = canopy.crownsAt(x, z, height, slope, shares);
    int colour = ground;
    for (int i = 0; i < shares.length && crowns > 0; i++) {
      // Crowns fall on each other at random. Far off, one species is much like another.
      int crown =
          MapColours.mix(CROWNS.getOrDefault(canopy.species().get(i).name(), CROWN), WOOD, 0.55);
      colour = MapColours.mix(colour, crown, 0.85 * (1 - Math.exp(-1.6 * crowns * shares[i])));
    }
    return colour;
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
