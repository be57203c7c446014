package dev.understory.scene.forest;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import dev.understory.core.Rng;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.Meshes;
import java.util.Arrays;

/**
 * Small things strewn over the ground round the eye, on a grid of tiles that wraps round as the eye
 * moves. They thin out with distance. The shader picks each one's kind and size from the soil.
 */
final class Strewing implements Layer {
  /**
   * How things are strewn.
   *
   * @param density things on a square metre, within {@code thick} metres of the eye
   * @param tilesOut tiles from the eye to the end of the {@code range}
   */
  record Spread(float density, float thick, float range, int tilesOut) {}

  private static final class Tile {
    final Batch things = new Batch();
    int column = Integer.MIN_VALUE;
    int row;
  }

  private final Relief relief;
  private final Spread spread;
  private final Mesh mesh;
  private final Material material;
  private final float side;
  private final int across;
  private final Tile[] tiles;
  private final float[] numbers = new float[Batch.NUMBERS];

  Strewing(Relief relief, Spread spread, TriangleMesh thing, Material material) {
    this.relief = relief;
    this.spread = spread;
    this.material = material;
    mesh = Meshes.of(thing);
    side = spread.range() / spread.tilesOut();
    across = 2 * spread.tilesOut() + 1;
    tiles = new Tile[across * across];
    Arrays.setAll(tiles, i -> new Tile());
    material.setVector4("Sheet", new Vector4f(spread.thick(), spread.range(), 0, 0));
  }

  @Override
  public void draw(RenderManager renderer, Pass pass) {
    if (pass.purpose() != Pass.Purpose.VIEW) {
      return;
    }
    int eyeColumn = (int) Math.floor(pass.eye.x / side);
    int eyeRow = (int) Math.floor(pass.eye.z / side);
    for (int i = 0; i < tiles.length; i++) {
      int column = eyeColumn + outwards(i % across);
      int row = eyeRow + outwards(i / across);
      float x = (column + 0.5f) * side;
      float z = (row + 0.5f) * side;
      float y = relief.heightAt(x, z);
      float range = pass.rangeTo(x, y, z, side / 2, side / 2);
      if (range < spread.range() && pass.sees(x, y, z, side / 2 + 1, side / 2 + 1)) {
        Batch things = tile(column, row).things;
        // The same thinning as in Strewn.glsllib, for the tile's nearest point.
        double share = Math.min(1, Math.pow(spread.thick() / range, 1.5));
        things.draw(renderer, mesh, material, (int) Math.ceil(share * things.size()));
      }
    }
  }

  @Override
  public void dispose() {
    Arrays.stream(tiles).forEach(tile -> tile.things.dispose());
    Meshes.free(mesh);
  }

  /** 0, -1, 1, -2, 2 and so on: near tiles are drawn first, and hide those behind. */
  private static int outwards(int index) {
    return index % 2 == 0 ? index / 2 : -(index + 1) / 2;
  }

  private Tile tile(int column, int row) {
    Tile tile = tiles[Math.floorMod(row, across) * across + Math.floorMod(column, across)];
    if (tile.column != column || tile.row != row) {
      tile.column = column;
      tile.row = row;
      strew(tile);
    }
    return tile;
  }

  private void strew(Tile tile) {
    int count = (int) (spread.density() * side * side);
    Rng rng = new Rng(Rng.hash(count, tile.column, tile.row));
    tile.things.clear();
    for (int i = 0; i < count; i++) {
      float x = (float) (tile.column + rng.nextDouble()) * side;
      float z = (float) (tile.row + rng.nextDouble()) * side;
      float y = relief.heightAt(x, z);
      float east = relief.heightAt(x + 1, z) - y;
      float south = relief.heightAt(x, z + 1) - y;
      numbers[0] = x;
      numbers[1] = y;
      numbers[2] = z;
      numbers[3] = FastMath.invSqrt(1 + east * east + south * south);
      numbers[4] = (float) rng.between(0, 2 * Math.PI);
      numbers[5] = (float) i / count;
      numbers[6] = (float) rng.nextDouble();
      numbers[7] = (float) rng.nextDouble();
      tile.things.add(numbers, 0);
    }
  }
}
