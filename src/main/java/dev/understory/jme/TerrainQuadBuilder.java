package dev.understory.jme;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.level.Outdoors;
import dev.understory.mesh.texture.GroundCover;
import dev.understory.mesh.texture.GroundTexture;
import dev.understory.mesh.texture.Pixels;
import dev.understory.scene.render.Images;
import dev.understory.terrain.GradientNoise;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Resampling;
import java.util.List;

/** Lays a land in the middle of a TerrainQuad's square, and paints it with TerrainLighting. */
final class TerrainQuadBuilder {
  /** jME keeps some 60 bytes for each point, and makes them all at once. */
  private static final int MOST_POINTS = 2049;

  private static final int PATCH_POINTS = 65;
  private static final int MOST_TEXELS = 2048;
  private static final float FINEST_TEXEL = 1;

  /** A tile and the metres over which it repeats. Unlike sizes hide each other's repeats. */
  private record Layer(GroundTexture texture, float metres) {}

  /** In the order of the alpha maps' channels. */
  private static final List<Layer> LAYERS =
      List.of(
          new Layer(GroundTexture.MOSS, 2.6f),
          new Layer(GroundTexture.LICHEN, 2.1f),
          new Layer(GroundTexture.LITTER, 2.3f),
          new Layer(GroundTexture.ROCK, 9),
          new Layer(GroundTexture.SHORE, 2.9f));

  /** The share of a picture of the whole map, which varies the tiles' colour from afar. */
  private static final float OVERVIEW = 0.3f;

  private final HeightField land;
  private final GroundCover cover;

  /** Along a side of the square. */
  private final int cells;

  /** The square's cells to the west of the land, and to the north of it. */
  private final int west;

  private final int north;

  TerrainQuadBuilder(Outdoors outdoors) {
    land = Resampling.thinned(outdoors.landscape().ground(), MOST_POINTS);
    cover = new GroundCover(outdoors.landscape(), outdoors.stand());
    int longest = Math.max(land.width(), land.height()) - 1;
    cells = Math.max(8, Integer.highestOneBit(2 * longest - 1));
    west = (cells + 1 - land.width()) / 2;
    north = (cells + 1 - land.height()) / 2;
  }

  TerrainQuad build(AssetManager assets) {
    int side = cells + 1;
    float cell = land.cellSize();
    float[] heights = new float[side * side];
    for (int point = 0; point < heights.length; point++) {
      int column = mirrored(point % side - west, land.width() - 1);
      int row = mirrored(point / side - north, land.height() - 1);
      heights[point] = land.at(column, row) / cell;
    }
    TerrainQuad quad = new TerrainQuad("terrain", PATCH_POINTS, side, heights);
    // jME applies an uneven scale to the normals twice, which would light every slope as flatter.
    quad.setLocalScale(cell);
    quad.setLocalTranslation(land.x(cells / 2 - west), 0, land.z(cells / 2 - north));
    quad.setMaterial(material(assets));
    quad.setShadowMode(RenderQueue.ShadowMode.Receive);
    return quad;
  }

  /** Folds any index into 0 to {@code last}. */
  private static int mirrored(int index, int last) {
    return last - Math.abs(last - Math.floorMod(index, 2 * last));
  }

  private Material material(AssetManager assets) {
    Material material = new Material(assets, "Common/MatDefs/Terrain/TerrainLighting.j3md");
    for (int i = 0; i < LAYERS.size(); i++) {
      Pixels tile = LAYERS.get(i).texture().paint();
      // The tiles keep their relief in alpha, which this material would write to the screen.
      for (int alpha = 3; alpha < tile.rgba().length; alpha += 4) {
        tile.rgba()[alpha] = (byte) 255;
      }
      setLayer(material, i, tile, cells * land.cellSize() / LAYERS.get(i).metres());
    }
    int perCell =
        Math.max(1, Math.min(MOST_TEXELS / cells, (int) (land.cellSize() / FINEST_TEXEL)));
    int width = (land.width() - 1) * perCell + 1;
    int height = (land.height() - 1) * perCell + 1;
    Work work = Work.unwatched();
    setLayer(material, LAYERS.size(), overSquare(cover.colours(width, height, work), perCell), 1);
    setAlphaMaps(material, overSquare(cover.splat(width, height, work), perCell));
    return material;
  }

  private static void setLayer(Material material, int index, Pixels picture, float repeats) {
    Texture texture = texture(picture, ColorSpace.sRGB);
    texture.setWrap(repeats == 1 ? Texture.WrapMode.EdgeClamp : Texture.WrapMode.Repeat);
    material.setTexture(index == 0 ? "DiffuseMap" : "DiffuseMap_" + index, texture);
    material.setFloat("DiffuseMap_" + index + "_scale", repeats);
  }

  /** The material lays each layer over those before it, so its weight is its share of them. */
  private void setAlphaMaps(Material material, Pixels shares) {
    int side = shares.width();
    Pixels first = new Pixels(side, side);
    Pixels second = new Pixels(side, side);
    GradientNoise patches = new GradientNoise(new Rng(3), cells * land.cellSize() / side / 23.0);
    for (int v = 0; v < side; v++) {
      for (int u = 0; u < side; u++) {
        float plants = shares.get(u, v, 0);
        float litter = shares.get(u, v, 1);
        float rock = shares.get(u, v, 2);
        float lichen = 1.5f * patches.at(u, v) + 0.6f * patches.at(3.7 * v, 3.7 * u) - 0.4f;
        first.set(
            u,
            v,
            1,
            Math.min(0.6f, lichen),
            shareOf(litter, plants + litter),
            shareOf(rock, plants + litter + rock));
        second.set(u, v, shares.get(u, v, 3), OVERVIEW, 0, 0);
      }
    }
    material.setTexture("AlphaMap", texture(first, ColorSpace.Linear));
    material.setTexture("AlphaMap_1", texture(second, ColorSpace.Linear));
  }

  private static float shareOf(float part, float whole) {
    return whole == 0 ? 0 : part / whole;
  }

  /**
   * Spreads a picture of the land over the square. The picture's pixels lie on grid points with
   * north first, and the square's lie between them with south first.
   */
  private Pixels overSquare(Pixels picture, int perCell) {
    int side = cells * perCell;
    Pixels square = new Pixels(side, side);
    float[] mean = new float[4];
    for (int row = 0; row < side; row++) {
      int above = mirrored(row - north * perCell, picture.height() - 1);
      int below = mirrored(row + 1 - north * perCell, picture.height() - 1);
      for (int column = 0; column < side; column++) {
        int left = mirrored(column - west * perCell, picture.width() - 1);
        int right = mirrored(column + 1 - west * perCell, picture.width() - 1);
        for (int band = 0; band < 4; band++) {
          float upper = picture.get(left, above, band) + picture.get(right, above, band);
          float lower = picture.get(left, below, band) + picture.get(right, below, band);
          mean[band] = (upper + lower) / 4;
        }
        square.set(column, side - 1 - row, mean[0], mean[1], mean[2], mean[3]);
      }
    }
    return square;
  }

  private static Texture texture(Pixels picture, ColorSpace space) {
    Texture texture = new Texture2D(Images.of(List.of(picture)));
    texture.getImage().setColorSpace(space);
    texture.setMinFilter(Texture.MinFilter.Trilinear);
    texture.setAnisotropicFilter(8);
    return texture;
  }
}
