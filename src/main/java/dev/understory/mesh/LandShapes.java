package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.mesh.Model.Finish;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.Model.Shape;
import dev.understory.mesh.Model.Surface;
import dev.understory.mesh.texture.Pixels;
import dev.understory.terrain.Area;
import dev.understory.terrain.GroundPart;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A landscape's ground and water as shapes of a {@link Model}. */
public final class LandShapes {
  static final Surface WATER =
      new Surface("water", Finish.WATER, new ColorRGBA(0.02f, 0.075f, 0.1f, 0.85f), null, false);

  private static final int TILE_CELLS = 128;

  /** A cell's water is sampled this share of a cell inside its corners. */
  private static final float INSET = 0.01f;

  private LandShapes() {}

  /**
   * The ground in tiles, under one picture of the whole map.
   *
   * @param inset finer ground that takes the place of a part of the field, if any does
   */
  public static List<Placement> ground(
      HeightField field, @Nullable GroundPart inset, Pixels picture) {
    Surface surface = new Surface("ground", Finish.MATT, ColorRGBA.White, picture, false);
    List<Placement> tiles =
        tiles("ground-", new GroundPart(field, 0, 0), inset, field.area(), surface);
    if (inset != null) {
      tiles.addAll(tiles("fine-ground-", inset, null, field.area(), surface));
    }
    return tiles;
  }

  private static List<Placement> tiles(
      String prefix, GroundPart part, @Nullable GroundPart hole, Area map, Surface surface) {
    HeightField field = part.field();
    List<Placement> tiles = new ArrayList<>();
    for (int row = 0; row < field.height() - 1; row += TILE_CELLS) {
      for (int column = 0; column < field.width() - 1; column += TILE_CELLS) {
        String name = prefix + column / TILE_CELLS + "-" + row / TILE_CELLS;
        Vector3f corner =
            new Vector3f(
                part.east() + field.x(column), field.at(column, row), part.south() + field.z(row));
        TriangleMesh mesh = tile(part, column, row, map);
        Shape shape =
            new Shape(name, hole == null ? mesh : without(mesh, corner, hole.area()), surface);
        if (!shape.parts().isEmpty()) {
          tiles.add(new Placement(shape, corner));
        }
      }
    }
    return tiles;
  }

  private static TriangleMesh without(TriangleMesh mesh, Vector3f corner, Area hole) {
    int[] indices = mesh.indices();
    IntStream kept =
        IntStream.range(0, indices.length / 3)
            .filter(
                triangle ->
                    !hole.contains(
                        corner.x + middle(mesh, triangle, 0),
                        corner.z + middle(mesh, triangle, 2)));
    return new TriangleMesh(
        mesh.positions(),
        mesh.normals(),
        mesh.uvs(),
        mesh.colors(),
        kept.flatMap(triangle -> Arrays.stream(indices, 3 * triangle, 3 * triangle + 3)).toArray());
  }

  private static double middle(TriangleMesh mesh, int triangle, int axis) {
    return IntStream.range(3 * triangle, 3 * triangle + 3)
            .mapToDouble(i -> mesh.positions()[3 * mesh.indices()[i] + axis])
            .sum()
        / 3;
  }

  /** The triangles that the walker stands on, with smooth normals and their place on the map. */
  private static TriangleMesh tile(GroundPart part, int firstColumn, int firstRow, Area map) {
    HeightField field = part.field();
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
      mesh.uvs()[2 * i] =
          FastMath.saturate((part.east() + field.x(column) - map.west()) / map.width());
      mesh.uvs()[2 * i + 1] =
          FastMath.saturate((part.south() + field.z(row) - map.north()) / map.depth());
    }
    return mesh;
  }

  /** A surface over every cell that is partly under water. Level cells in a row share a quad. */
  public static List<Placement> water(Landscape land, @Nullable GroundPart inset) {
    MeshBuilder mesh = new MeshBuilder();
    addWater(
        mesh,
        new GroundPart(land.ground(), 0, 0),
        (x, z) ->
            inset != null && inset.area().contains(x, z)
                ? Float.NEGATIVE_INFINITY
                : land.water().surfaceOnGrid(x, z));
    if (inset != null) {
      addWater(mesh, inset, land.water()::surfaceAt);
    }
    Shape shape = new Shape("water", mesh.build(), WATER);
    return shape.parts().isEmpty() ? List.of() : List.of(new Placement(shape, Vector3f.ZERO));
  }

  private static void addWater(MeshBuilder mesh, GroundPart part, DoubleBinaryOperator water) {
    HeightField ground = part.field();
    for (int row = 0; row < ground.height() - 1; row++) {
      int first = 0;
      float[] run = surface(part, water, 0, row);
      for (int column = 1; column < ground.width(); column++) {
        float[] next = column < ground.width() - 1 ? surface(part, water, column, row) : null;
        if (run == null || !Arrays.equals(run, next) || run[0] != run[1] || run[2] != run[3]) {
          if (run != null) {
            float west = part.east() + ground.x(first);
            float east = part.east() + ground.x(column);
            float north = part.south() + ground.z(row);
            float south = part.south() + ground.z(row + 1);
            mesh.quad(
                mesh.vertex(west, run[2], south),
                mesh.vertex(east, run[3], south),
                mesh.vertex(east, run[1], north),
                mesh.vertex(west, run[0], north));
          }
          first = column;
          run = next;
        }
      }
    }
  }

  /** The water's height at a cell's corners in reading order; null if all are dry. */
  private static float @Nullable [] surface(
      GroundPart part, DoubleBinaryOperator water, int column, int row) {
    HeightField ground = part.field();
    float[] heights = new float[4];
    boolean wet = false;
    for (int corner = 0; corner < 4; corner++) {
      int east = corner % 2;
      int south = corner / 2;
      heights[corner] =
          (float)
              water.applyAsDouble(
                  part.east() + ground.x(column) + Math.abs(east - INSET) * ground.cellSize(),
                  part.south() + ground.z(row) + Math.abs(south - INSET) * ground.cellSize());
      wet |= heights[corner] > ground.at(column + east, row + south);
    }
    return wet ? heights : null;
  }
}
