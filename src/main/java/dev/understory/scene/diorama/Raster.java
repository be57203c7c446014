package dev.understory.scene.diorama;

import dev.understory.mesh.MeshBuilder;
import java.util.function.IntBinaryOperator;

/** A picture of a map, row by row from the north, as 0xAARRGGBB. */
final class Raster {
  final int columns;
  final int rows;
  final int[] pixels;

  /** A picture with a colour for each column and row. */
  Raster(int columns, int rows, IntBinaryOperator colour) {
    this.columns = columns;
    this.rows = rows;
    pixels = new int[columns * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        pixels[row * columns + column] = colour.applyAsInt(column, row);
      }
    }
  }

  /** A colour that lets a share, 0 to 1, of what lies under it be hidden. */
  static int veil(int colour, double opacity) {
    return (int) (255 * opacity) << 24 | colour;
  }

  /** Sets the colour of the vertices to come; {@code alpha} is the shader's to read. */
  static void colour(MeshBuilder mesh, int colour, float alpha) {
    mesh.color(
        (colour >> 16 & 0xFF) / 255f, (colour >> 8 & 0xFF) / 255f, (colour & 0xFF) / 255f, alpha);
  }
}
