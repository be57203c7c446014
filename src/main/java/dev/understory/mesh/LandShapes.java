package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.understory.mesh.Model.Finish;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.Model.Shape;
import dev.understory.mesh.Model.Surface;
import dev.understory.mesh.texture.Pixels;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A landscape's ground and water as shapes of a {@link Model}. */
public final class LandShapes {
  static final Surface WATER =
      new Surface("water", Finish.WATER, new ColorRGBA(0.02f, 0.075f, 0.1f, 0.85f), null, false);

  private static final int TILE_CELLS = 128;

  /** A cell's water is sampled this share of a cell inside its corners. */
  private static final float INSET = 0.01f;

  private LandShapes() {}

  /** The ground in tiles, under one picture of the whole map. */
  public static List<Placement> ground(HeightField field, Pixels picture) {
    Surface surface = new Surface("ground", Finish.MATT, ColorRGBA.White, picture, false);
    List<Placement> tiles = new ArrayList<>();
    for (int row = 0; row < field.height() - 1; row += TILE_CELLS) {
      for (int column = 0; column < field.width() - 1; column += TILE_CELLS) {
        String name = "ground-" + column / TILE_CELLS + "-" + row / TILE_CELLS;
        Vector3f corner = new Vector3f(field.x(column), field.at(column, row), field.z(row));
        tiles.add(new Placement(new Shape(name, tile(field, column, row), surface), corner));
      }
    }
    return tiles;
  }

  /** The triangles that the walker stands on, with smooth normals and their place on the map. */
  private static TriangleMesh tile(HeightField field, int firstColumn, int firstRow) {
    TriangleMesh mesh = GroundMesher.tile(field, firstColumn, firstRow, TILE_CELLS);
    int columns = Math.min(TILE_CELLS + 1, field.width() - firstColumn);
    Vector3f normal = new Vector3f();
    for (int i = 0; i < mesh.vertexCount(); i++) {
      int column = firstColumn + i % columns;
      int row = firstRow + i / columns;
      normal
          .set(
              field.at(column - 1, row) - field.at(column + 1, row),
              2 * field.cellSize(),
              field.at(column, row - 1) - field.at(column, row + 1))
          .normalizeLocal();
      System.arraycopy(normal.toArray(null), 0, mesh.normals(), 3 * i, 3);
      mesh.uvs()[2 * i] = column / (field.width() - 1f);
      mesh.uvs()[2 * i + 1] = row / (field.height() - 1f);
    }
    return mesh;
  }

  /** A surface over every cell that is partly under water. Level cells in a row share a quad. */
  public static List<Placement> water(Landscape land) {
    HeightField ground = land.ground();
    MeshBuilder mesh = new MeshBuilder();
    for (int row = 0; row < ground.height() - 1; row++) {
      int first = 0;
      float[] run = surface(land, 0, row);
      for (int column = 1; column < ground.width(); column++) {
        float[] next = column < ground.width() - 1 ? surface(land, column, row) : null;
        if (run == null || !Arrays.equals(run, next) || run[0] != run[1] || run[2] != run[3]) {
          if (run != null) {
            mesh.quad(
                mesh.vertex(ground.x(first), run[2], ground.z(row + 1)),
                mesh.vertex(ground.x(column), run[3], ground.z(row + 1)),
                mesh.vertex(ground.x(column), run[1], ground.z(row)),
                mesh.vertex(ground.x(first), run[0], ground.z(row)));
          }
          first = column;
          run = next;
        }
      }
    }
    Shape shape = new Shape("water", mesh.build(), WATER);
    return shape.parts().isEmpty() ? List.of() : List.of(new Placement(shape, Vector3f.ZERO));
  }

  /** The water's height at a cell's corners in reading order; null if all are dry. */
  private static float @Nullable [] surface(Landscape land, int column, int row) {
    HeightField ground = land.ground();
    float[] heights = new float[4];
    boolean wet = false;
    for (int corner = 0; corner < 4; corner++) {
      int east = corner % 2;
      int south = corner / 2;
      heights[corner] =
          land.water()
              .surfaceAt(
                  ground.x(column) + Math.abs(east - INSET) * ground.cellSize(),
                  ground.z(row) + Math.abs(south - INSET) * ground.cellSize());
      wet |= heights[corner] > ground.at(column + east, row + south);
    }
    return wet ? heights : null;
  }
}
