package dev.understory.scene.diorama;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.TriangleMesh;
import dev.understory.terrain.Area;

/**
 * A map as a block with cut sides: a regular grid of samples, to be filled in. Its model is scaled
 * so that the longer side runs from -1 to 1.
 */
final class Slab {
  /** The mesh has a vertex at every second sample; the paint shows all of them. */
  private static final int SAMPLES_A_FACE = 2;

  private static final int WATER_SIDE = 0x3E86A8;

  final int columns;
  final int rows;

  /** The map's units between samples. */
  final float spacing;

  /** The height of what is seen from above: the ground, or water over it. */
  final float[] surface;

  /** The height of the ground. */
  final float[] bed;

  /** The height of what casts shadows: the surface, or a crown over it. */
  final float[] tops;

  final int[] colours;

  private final Area area;
  private final float scale;
  private float middle;
  private float lowest;

  /** An empty slab with about {@code detail} samples along the longer side of an area. */
  Slab(Area area, int detail) {
    this.area = area;
    float side = Math.max(area.width(), area.depth());
    scale = 2 / side;
    spacing = side / detail;
    columns = samples(area.width());
    rows = samples(area.depth());
    surface = new float[columns * rows];
    bed = new float[surface.length];
    tops = new float[surface.length];
    colours = new int[surface.length];
    lowest = Float.POSITIVE_INFINITY;
  }

  private int samples(float length) {
    return SAMPLES_A_FACE * Math.max(1, Math.round(length / spacing / SAMPLES_A_FACE)) + 1;
  }

  float x(int column) {
    return area.west() + area.width() * column / (columns - 1);
  }

  float z(int row) {
    return area.north() + area.depth() * row / (rows - 1);
  }

  int column(float x) {
    return Math.round((x - area.west()) / area.width() * (columns - 1));
  }

  int row(float z) {
    return Math.round((z - area.north()) / area.depth() * (rows - 1));
  }

  /** Fills in a sample, once. */
  void set(int column, int row, float ground, float water, int colour) {
    int at = row * columns + column;
    bed[at] = ground;
    surface[at] = Math.max(ground, water);
    tops[at] = surface[at];
    colours[at] = colour;
    lowest = Math.min(lowest, ground);
  }

  /** Says which of the map's heights lies at 0 in the model. */
  void centreOn(float height) {
    middle = height;
  }

  /** A length of the map in the model. */
  float length(float length) {
    return length * scale;
  }

  /** A place on the map in the model. */
  Vector3f place(float x, float y, float z) {
    return new Vector3f(x - area.centreX(), y - middle, z - area.centreZ()).multLocal(scale);
  }

  /** The top, which takes its colour from the paint, and the four sides. */
  TriangleMesh mesh(int upperSide, int lowerSide) {
    MeshBuilder mesh = new MeshBuilder();
    int across = columns / SAMPLES_A_FACE + 1;
    mesh.color(1, 1, 1, 0);
    for (int row = 0; row < rows; row += SAMPLES_A_FACE) {
      for (int column = 0; column < columns; column += SAMPLES_A_FACE) {
        int vertex = vertex(mesh, column, row, surface[row * columns + column]);
        if (row > 0 && column > 0) {
          face(mesh, vertex, across, row * columns + column);
        }
      }
    }
    side(mesh, 0, rows - 1, 1, 0, upperSide, lowerSide);
    side(mesh, columns - 1, rows - 1, 0, -1, upperSide, lowerSide);
    side(mesh, columns - 1, 0, -1, 0, upperSide, lowerSide);
    side(mesh, 0, 0, 0, 1, upperSide, lowerSide);
    return mesh.build();
  }

  /** Splits a face along its more level diagonal, which keeps teeth off cliffs. */
  private void face(MeshBuilder mesh, int southEast, int across, int sample) {
    int above = sample - SAMPLES_A_FACE * columns;
    int northEast = southEast - across;
    if (Math.abs(surface[sample] - surface[above - SAMPLES_A_FACE])
        < Math.abs(surface[above] - surface[sample - SAMPLES_A_FACE])) {
      mesh.quad(southEast, northEast, northEast - 1, southEast - 1);
    } else {
      mesh.quad(northEast, northEast - 1, southEast - 1, southEast);
    }
  }

  /** One side, from a corner onwards, anticlockwise seen from above. */
  private void side(
      MeshBuilder mesh, int firstColumn, int firstRow, int east, int south, int upper, int lower) {
    float base = lowest - 0.07f / scale;
    mesh.normal(-south, 0, east);
    for (int i = 0; i < (east == 0 ? rows : columns); i += SAMPLES_A_FACE) {
      int column = firstColumn + i * east;
      int row = firstRow + i * south;
      int at = row * columns + column;
      Raster.colour(mesh, WATER_SIDE, 1);
      int first = vertex(mesh, column, row, surface[at]);
      vertex(mesh, column, row, bed[at]);
      Raster.colour(mesh, upper, 1);
      vertex(mesh, column, row, bed[at]);
      Raster.colour(mesh, lower, 1);
      vertex(mesh, column, row, base);
      if (i > 0) {
        mesh.quad(first - 4, first - 3, first + 1, first);
        mesh.quad(first - 2, first - 1, first + 3, first + 2);
      }
    }
  }

  private int vertex(MeshBuilder mesh, int column, int row, float height) {
    mesh.uv((column + 0.5f) / columns, (row + 0.5f) / rows);
    Vector3f place = place(x(column), height, z(row));
    return mesh.vertex(place.x, place.y, place.z);
  }

  /** Where a spot of the map lies in the paint, each way from 0 to 1. */
  Vector2f uv(float x, float z) {
    return new Vector2f((column(x) + 0.5f) / columns, (row(z) + 0.5f) / rows);
  }
}
