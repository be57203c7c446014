package dev.understory.scene.forest;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import dev.understory.core.Rng;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.texture.CoverTexture;
import dev.understory.scene.Meshes;
import java.util.Arrays;

/**
 * Tufts of grass, heather and blueberry round the eye. This places them on a grid of tiles that
 * wraps round as the eye moves; the shader picks each one's kind and size from the soil.
 */
final class Undergrowth implements Layer {
  private static final int CARDS = 3;
  private static final int TILES_OUT = 4;
  private static final int ACROSS = 2 * TILES_OUT + 1;

  private static final class Tile {
    final Batch tufts = new Batch();
    int column = Integer.MIN_VALUE;
    int row;
  }

  private final Relief relief;
  private final Budget budget;
  private final float side;
  private final Material material;
  private final Mesh tuft = tuft();
  private final Tile[] tiles = new Tile[ACROSS * ACROSS];
  private final float[] numbers = new float[Batch.NUMBERS];

  Undergrowth(Relief relief, Palette palette) {
    this.relief = relief;
    budget = palette.budget;
    side = budget.coverRange() / TILES_OUT;
    material = palette.material("Cover");
    material.setTexture("ColorMap", palette.cutOut(CoverTexture.atlas()));
    material.setVector4("Sheet", new Vector4f(budget.thickCover(), budget.coverRange(), 0, 0));
    Arrays.setAll(tiles, i -> new Tile());
  }

  @Override
  public void draw(RenderManager renderer, Pass pass) {
    if (pass.purpose() != Pass.Purpose.VIEW) {
      return;
    }
    int eyeColumn = (int) Math.floor(pass.eye.x / side);
    int eyeRow = (int) Math.floor(pass.eye.z / side);
    for (int i = 0; i < tiles.length; i++) {
      int column = eyeColumn + outwards(i % ACROSS);
      int row = eyeRow + outwards(i / ACROSS);
      float x = (column + 0.5f) * side;
      float z = (row + 0.5f) * side;
      float y = relief.heightAt(x, z);
      float range = pass.rangeTo(x, y, z, side / 2, side / 2);
      if (range < budget.coverRange() && pass.sees(x, y, z, side / 2 + 1, side / 2 + 1)) {
        Batch tufts = tile(column, row).tufts;
        // The same thinning as in Cover.vert, for the tile's nearest point.
        double share = Math.min(1, Math.pow(budget.thickCover() / range, 1.5));
        tufts.draw(renderer, tuft, material, (int) (share * tufts.size()));
      }
    }
  }

  @Override
  public void dispose() {
    Arrays.stream(tiles).forEach(tile -> tile.tufts.dispose());
    Meshes.free(tuft);
  }

  /** 0, -1, 1, -2, 2 and so on: near tiles are drawn first, and hide those behind. */
  private static int outwards(int index) {
    return index % 2 == 0 ? index / 2 : -(index + 1) / 2;
  }

  private Tile tile(int column, int row) {
    Tile tile = tiles[Math.floorMod(row, ACROSS) * ACROSS + Math.floorMod(column, ACROSS)];
    if (tile.column != column || tile.row != row) {
      tile.column = column;
      tile.row = row;
      sow(tile);
    }
    return tile;
  }

  private void sow(Tile tile) {
    Rng rng = new Rng(Rng.hash(3, tile.column, tile.row));
    int count = (int) (budget.tufts() * side * side);
    tile.tufts.clear();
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
      tile.tufts.add(numbers, 0);
    }
  }

  /** Cards that cross at the root and lean out, so that a tuft has body from above too. */
  private static Mesh tuft() {
    MeshBuilder mesh = new MeshBuilder();
    for (int card = 0; card < CARDS; card++) {
      float cos = FastMath.cos(FastMath.TWO_PI * card / CARDS);
      float sin = FastMath.sin(FastMath.TWO_PI * card / CARDS);
      int[] corners = new int[4];
      for (int i = 0; i < corners.length; i++) {
        float across = i == 1 || i == 2 ? 0.5f : -0.5f;
        float up = i < 2 ? 0 : 1;
        float out = 0.42f * up - 0.06f;
        mesh.uv(across + 0.5f, up);
        corners[i] = mesh.vertex(across * cos - out * sin, up, across * sin + out * cos);
      }
      mesh.quad(corners[0], corners[1], corners[2], corners[3]);
    }
    return Meshes.of(mesh.build());
  }
}
