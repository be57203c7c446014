package dev.understory.mesh.texture;

import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.terrain.Area;
import dev.understory.terrain.GradientNoise;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;

/** What covers the ground, as pictures of the whole map from corner to corner, north first. */
public final class GroundCover {
  /** Plants, litter, rock and shore, as sRGB seen from some way off. */
  private static final float[][] COLOURS = {
    {0.36f, 0.42f, 0.2f}, {0.35f, 0.31f, 0.2f}, {0.46f, 0.45f, 0.42f}, {0.5f, 0.45f, 0.35f}
  };

  private static final float[] DRY_GRASS = {0.49f, 0.47f, 0.28f};

  private final Landscape land;
  private final Stand stand;
  private final GradientNoise broad = new GradientNoise(new Rng(1), 1 / 140.0);
  private final GradientNoise fine = new GradientNoise(new Rng(2), 1 / 9.0);

  public GroundCover(Landscape land, Stand stand) {
    this.land = land;
    this.stand = stand;
  }

  /**
   * The shares of plants in red, litter in green, rock in blue and shore in alpha. They sum to 1.
   */
  public Pixels splat(int width, int height, Work work) {
    Area map = land.ground().area();
    double stepX = map.width() / (width - 1.0);
    double stepZ = map.depth() / (height - 1.0);
    float[] shade = canopy(width, height, stepX, stepZ);
    Pixels splat = new Pixels(width, height);
    work.forEach(
        height,
        row -> {
          for (int column = 0; column < width; column++) {
            double x = map.west() + column * stepX;
            double z = map.north() + row * stepZ;
            double ragged = fine.at(x, z);
            float shore = 1 - ramp(0.05, 0.55, 0.3 * ragged - land.water().depthAt(x, z));
            float rock = (1 - shore) * ramp(0.62, 0.95, slope(x, z) + 0.12 * ragged);
            float litter =
                (1 - shore - rock)
                    * ramp(0.1, 1.1, shade[row * width + column] * (1 + 0.5 * ragged));
            splat.set(column, row, 1 - shore - rock - litter, litter, rock, shore);
          }
        });
    return splat;
  }

  /** The covers' colours, mixed by their shares and mottled. */
  public Pixels colours(int width, int height, Work work) {
    Area map = land.ground().area();
    Pixels picture = splat(width, height, work);
    // Tufts show only where pixels are small.
    float tufts = 0.22f * (1 - ramp(0.3, 0.8, map.width() / width));
    work.forEach(
        height,
        row -> {
          double z = map.north() + row * map.depth() / (height - 1.0);
          for (int column = 0; column < width; column++) {
            double x = map.west() + column * map.width() / (width - 1.0);
            float dry = ramp(-0.1, 0.7, broad.at(x, z) + 0.3 * fine.at(z, x));
            float mottle =
                (float) (1 + 0.1 * fine.at(2.7 * x, 2.7 * z) + 0.06 * broad.at(5 * z, 5 * x));
            mottle +=
                tufts
                    * (float) (fine.at(13 * z, 13 * x) + Rng.unit(Rng.hash(3, column, row)) - 0.5);
            float[] rgb = new float[3];
            for (int band = 0; band < 3; band++) {
              rgb[band] = picture.get(column, row, 0) * dry * (DRY_GRASS[band] - COLOURS[0][band]);
              for (int cover = 0; cover < COLOURS.length; cover++) {
                rgb[band] += picture.get(column, row, cover) * COLOURS[cover][band];
              }
            }
            picture.set(column, row, mottle * rgb[0], mottle * rgb[1], mottle * rgb[2], 1);
          }
        });
    return picture;
  }

  /** The crowns over each pixel, each fading from its trunk. A pixel may hold many whole crowns. */
  private float[] canopy(int width, int height, double stepX, double stepZ) {
    Area map = land.ground().area();
    float[] shade = new float[width * height];
    for (Tree tree : stand.trees()) {
      double reach = Math.max(1.3 * tree.crownRadius(), Math.max(stepX, stepZ));
      double weight = 1.69 * tree.crownRadius() * tree.crownRadius() / (reach * reach);
      double x = tree.x() - map.west();
      double z = tree.z() - map.north();
      int lastRow = Math.min(height - 1, (int) ((z + reach) / stepZ));
      int lastColumn = Math.min(width - 1, (int) ((x + reach) / stepX));
      for (int row = Math.max(0, (int) ((z - reach) / stepZ)); row <= lastRow; row++) {
        for (int column = Math.max(0, (int) ((x - reach) / stepX));
            column <= lastColumn;
            column++) {
          double east = (column * stepX - x) / reach;
          double south = (row * stepZ - z) / reach;
          shade[row * width + column] +=
              (float) (weight * Math.max(0, 1 - east * east - south * south));
        }
      }
    }
    return shade;
  }

  /** Across two cells, so that the triangles do not show. */
  private double slope(double x, double z) {
    HeightField ground = land.ground();
    float cell = ground.cellSize();
    double east = ground.heightAt(x + cell, z) - ground.heightAt(x - cell, z);
    double south = ground.heightAt(x, z + cell) - ground.heightAt(x, z - cell);
    return Math.sqrt(east * east + south * south) / (2 * cell);
  }

  private static float ramp(double from, double to, double value) {
    return (float) TileNoise.ramp(from, to, value);
  }
}
