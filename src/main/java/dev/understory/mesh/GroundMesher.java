package dev.understory.mesh;

import dev.understory.terrain.GroundGrid;
import dev.understory.terrain.HeightField;

/** The triangles of a height field, split as {@link HeightField#heightAt} splits them. */
public final class GroundMesher {
  private GroundMesher() {}

  /**
   * Up to {@code cells} x {@code cells} cells south-east of a point, cut at the map's edge.
   * Positions are relative to that point, which keeps them precise on a large map.
   */
  public static TriangleMesh tile(GroundGrid field, int firstColumn, int firstRow, int cells) {
    int columns = Math.min(cells + 1, field.width() - firstColumn);
    int rows = Math.min(cells + 1, field.height() - firstRow);
    float base = field.at(firstColumn, firstRow);
    MeshBuilder mesh = new MeshBuilder();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        float height = field.at(firstColumn + column, firstRow + row) - base;
        int southEast = mesh.vertex(column * field.cellSize(), height, row * field.cellSize());
        if (row > 0 && column > 0) {
          mesh.quad(southEast - 1, southEast, southEast - columns, southEast - columns - 1);
        }
      }
    }
    return mesh.build();
  }
}
