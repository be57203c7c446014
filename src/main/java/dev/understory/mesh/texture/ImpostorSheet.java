package dev.understory.mesh.texture;

import dev.understory.mesh.TreeMesh;

/**
 * Pictures of trees from several sides, to stand in for them far away. They are drawn in software
 * from the real meshes and textures, so baking needs no window and no render thread.
 *
 * <p>Each tree has a row of cells: {@link #SIDES} headings at each of {@link #TILTS} angles above
 * the horizon. A cell is centred on the middle of the trunk, and is {@link #SPAN} trees high.
 */
public final class ImpostorSheet {
  public static final int SIDES = 4;
  public static final int TILTS = 3;
  public static final double TILT_STEP = Math.toRadians(32);
  public static final double SPAN = 1.14;

  /** Cells lower than this are drawn at twice the size and halved, or trunks would break up. */
  private static final int FINE_ENOUGH = 256;

  private final int cellWidth;
  private final int cellHeight;
  private final Pixels spray;
  private final Pixels bark;
  private final Pixels upperBark;
  private final Pixels colors;
  private final Pixels shapes;

  /** An empty sheet for so many trees, with cells {@code cellHeight} pixels high. */
  public ImpostorSheet(TreeTextures textures, int trees, int cellHeight) {
    this.cellHeight = cellHeight;
    cellWidth = cellHeight / 2;
    spray = textures.spray().cutOutMipmaps().get(4);
    bark = textures.bark().halved().halved().halved().halved();
    upperBark = textures.upperBark().halved().halved().halved().halved();
    colors = new Pixels(SIDES * TILTS * cellWidth, trees * cellHeight);
    shapes = new Pixels(colors.width(), colors.height());
  }

  /** The trees' own colours, unlit, with coverage in alpha. */
  public Pixels colors() {
    return colors;
  }

  /** Red and green: the normal, to the right and up in the picture. Blue: the sky that is seen. */
  public Pixels shapes() {
    return shapes;
  }

  /**
   * Draws a tree in its row; several threads may draw at once, in different rows.
   *
   * @return the width of its cells, as a share of its height
   */
  public float draw(int row, TreeMesh tree) {
    double width = 2.08 * Math.max(0.02, tree.reach());
    int fine = cellHeight < FINE_ENOUGH ? 2 : 1;
    for (int view = 0; view < SIDES * TILTS; view++) {
      int tilt = view / SIDES;
      Portrait portrait =
          new Portrait(
              fine * cellWidth,
              fine * cellHeight,
              width,
              2 * Math.PI * (view % SIDES) / SIDES,
              TILT_STEP * tilt);
      portrait.drawWood(tree.wood(), bark, upperBark);
      portrait.drawFoliage(tree.foliage(), spray);
      paste(portrait.colors, colors, view, row);
      paste(portrait.shapes, shapes, view, row);
    }
    return (float) width;
  }

  private void paste(Pixels drawn, Pixels sheet, int column, int row) {
    Pixels cell = drawn.height() > cellHeight ? drawn.halved() : drawn;
    for (int y = 0; y < cellHeight; y++) {
      int to = (row * cellHeight + y) * sheet.width() + column * cellWidth;
      System.arraycopy(cell.rgba(), 4 * y * cellWidth, sheet.rgba(), 4 * to, 4 * cellWidth);
    }
  }
}
