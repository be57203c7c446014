package dev.understory.mesh;

import dev.understory.mesh.TreeRasterizer.PackedTexture;
import dev.understory.mesh.texture.Pixels;
import dev.understory.mesh.texture.TreeTextures;

/**
 * Pictures of trees from several sides, to stand in for them far away. They are drawn in software
 * from the real meshes and textures, so baking needs no window and no render thread.
 *
 * <p>Each tree has a row of cells: {@link #SIDES} headings at each of {@link #TILTS} angles above
 * the horizon. The headings span half a turn, since from behind a tree has the mirrored outline. A
 * cell is centred on the middle of the trunk, and is {@link #SPAN} trees high.
 */
public final class ImpostorAtlas {
  // These four are also written in Impostor.vert.
  static final int SIDES = 2;
  static final int TILTS = 3;
  static final double TILT_STEP = Math.toRadians(32);
  public static final double SPAN = 1.14;

  private final int cellWidth;
  private final int cellHeight;
  private final PackedTexture spray;
  private final PackedTexture bark;
  private final PackedTexture upperBark;
  private final Pixels colors;
  private final Pixels shapes;

  /** An empty atlas for so many trees, with cells {@code cellHeight} pixels high. */
  public ImpostorAtlas(TreeTextures textures, int trees, int cellHeight) {
    this.cellHeight = cellHeight;
    cellWidth = cellHeight / 2;
    spray = new PackedTexture(textures.spray().cutOutMipmaps().get(4));
    bark = new PackedTexture(textures.bark().mipmaps().get(4));
    upperBark = new PackedTexture(textures.upperBark().mipmaps().get(4));
    colors = new Pixels(SIDES * TILTS * cellWidth, trees * cellHeight);
    shapes = new Pixels(colors.width() / 2, colors.height() / 2);
  }

  /** The trees' own colours, unlit, with coverage in alpha. */
  public Pixels colors() {
    return colors;
  }

  /**
   * At half the size. Red and green: the normal, to the right and up in the picture. Blue: the sky
   * that is seen.
   */
  public Pixels shapes() {
    return shapes;
  }

  /**
   * Draws a tree in its row; several threads may draw at once, in different rows.
   *
   * @return the width of its cells, as a share of its height
   */
  public float draw(int row, TreeMesh tree) {
    float width = width(tree);
    TreeRasterizer portrait = new TreeRasterizer(cellWidth, cellHeight, width);
    Pixels cell = new Pixels(cellWidth, cellHeight);
    for (int view = 0; view < SIDES * TILTS; view++) {
      int tilt = view / SIDES;
      portrait.begin(Math.PI * (view % SIDES) / SIDES, TILT_STEP * tilt);
      portrait.drawWood(tree.wood(), bark, upperBark);
      portrait.drawFoliage(tree.foliage(), spray);
      colors.paste(cell.unpack(portrait.colors), view, row);
      shapes.paste(cell.unpack(portrait.shapes).halved(true), view, row);
    }
    return width;
  }

  /** The width of the cells that a tree is drawn in, as a share of its height. */
  public static float width(TreeMesh tree) {
    return 2.08f * Math.max(0.02f, tree.reach());
  }
}
