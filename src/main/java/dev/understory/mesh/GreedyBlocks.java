package dev.understory.mesh;

import dev.understory.cave.volume.VoxelChunk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Cubes of rock, with faces of even shade merged into rectangles (Lysenko 2012). A vertex's red is
 * its ambient occlusion, from 0 in a corner to 1 in the open.
 *
 * <p>Where one rectangle's corner meets another's side, a rasteriser leaves pinholes. So a side
 * gets a vertex at each such corner, and at every voxel along the chunk's border, where the
 * neighbour's corners are not known.
 */
final class GreedyBlocks {
  private static final int NO_FACE = -1;
  private static final int[] CORNER_U = {0, 1, 1, 0};
  private static final int[] CORNER_V = {0, 0, 1, 1};

  private final VoxelChunk chunk;
  private final int[] size;
  private final List<Rectangle> rectangles = new ArrayList<>();
  private final BitSet corners = new BitSet();

  /**
   * The plane between two layers of voxels across {@code axis}, seen from the {@code side} (1 or
   * -1) where the air is. Its own u and v run along the next two axes.
   */
  private record Sheet(int axis, int side, int layer) {
    int coordinate(int wanted, int depth, int u, int v) {
      return wanted == axis ? depth : wanted == (axis + 1) % 3 ? u : v;
    }
  }

  /** Merged faces. {@code shades} holds two bits for each corner. */
  private record Rectangle(Sheet sheet, int u, int v, int across, int along, int shades) {
    float shadeAt(float s, float t) {
      float low = (shades & 3) * (1 - s) + (shades >> 2 & 3) * s;
      float high = (shades >> 6) * (1 - s) + (shades >> 4 & 3) * s;
      return (low * (1 - t) + high * t) / 3;
    }
  }

  private GreedyBlocks(VoxelChunk chunk) {
    this.chunk = chunk;
    size = new int[] {VoxelChunk.SIDE, VoxelChunk.LAYERS, VoxelChunk.SIDE};
  }

  /** Adds the faces that the rock of {@code chunk} shows to the air. */
  static void add(VoxelChunk chunk, MeshBuilder mesh) {
    GreedyBlocks blocks = new GreedyBlocks(chunk);
    for (int axis = 0; axis < 3; axis++) {
      for (int layer = 0; layer < blocks.size[axis]; layer++) {
        blocks.merge(new Sheet(axis, 1, layer + 1));
        blocks.merge(new Sheet(axis, -1, layer));
      }
    }
    blocks.rectangles.forEach(rectangle -> blocks.triangulate(rectangle, mesh));
  }

  private void merge(Sheet sheet) {
    int columns = size[(sheet.axis() + 1) % 3];
    int rows = size[(sheet.axis() + 2) % 3];
    int[] faces = new int[columns * rows];
    for (int v = 0; v < rows; v++) {
      for (int u = 0; u < columns; u++) {
        faces[v * columns + u] = face(sheet, u, v);
      }
    }
    for (int at = 0; at < faces.length; at++) {
      int shades = faces[at];
      if (shades == NO_FACE) {
        continue;
      }
      // A face may stretch only in a direction in which its shade does not change.
      boolean evenAcross = (shades & 0x33) == (shades >> 2 & 0x33);
      boolean evenAlong = (shades & 3) == shades >> 6 && (shades >> 2 & 3) == (shades >> 4 & 3);
      int u = at % columns;
      int v = at / columns;
      int across = 1;
      while (evenAcross && u + across < columns && faces[at + across] == shades) {
        across++;
      }
      int along = 1;
      while (evenAlong
          && v + along < rows
          && Arrays.equals(
              faces, at, at + across, faces, at + along * columns, at + along * columns + across)) {
        along++;
      }
      for (int row = 0; row < along; row++) {
        Arrays.fill(faces, at + row * columns, at + row * columns + across, NO_FACE);
      }
      rectangles.add(new Rectangle(sheet, u, v, across, along, shades));
      for (int i = 0; i < 4; i++) {
        corners.set(point(sheet, u + CORNER_U[i] * across, v + CORNER_V[i] * along));
      }
    }
  }

  private int face(Sheet sheet, int u, int v) {
    int air = sheet.side() > 0 ? sheet.layer() : sheet.layer() - 1;
    if (isRock(sheet, air, u, v) || !isRock(sheet, air - sheet.side(), u, v)) {
      return NO_FACE;
    }
    int shades = 0;
    for (int i = 0; i < 4; i++) {
      int besideU = u + 2 * CORNER_U[i] - 1;
      int besideV = v + 2 * CORNER_V[i] - 1;
      int sides =
          (isRock(sheet, air, besideU, v) ? 1 : 0) + (isRock(sheet, air, u, besideV) ? 1 : 0);
      int shade = sides == 2 ? 0 : 3 - sides - (isRock(sheet, air, besideU, besideV) ? 1 : 0);
      shades |= shade << (2 * i);
    }
    return shades;
  }

  private boolean isRock(Sheet sheet, int depth, int u, int v) {
    return switch (sheet.axis()) {
      case 0 -> chunk.isRock(depth, u, v);
      case 1 -> chunk.isRock(v, depth, u);
      default -> chunk.isRock(u, v, depth);
    };
  }

  private int point(Sheet sheet, int u, int v) {
    int index = 0;
    for (int axis = 0; axis < 3; axis++) {
      index = index * (size[axis] + 1) + sheet.coordinate(axis, sheet.layer(), u, v);
    }
    return index;
  }

  private boolean needsVertex(Sheet sheet, int u, int v) {
    return corners.get(point(sheet, u, v))
        || sheet.coordinate(0, sheet.layer(), u, v) % VoxelChunk.SIDE == 0
        || sheet.coordinate(1, sheet.layer(), u, v) % VoxelChunk.LAYERS == 0
        || sheet.coordinate(2, sheet.layer(), u, v) % VoxelChunk.SIDE == 0;
  }

  private void triangulate(Rectangle face, MeshBuilder mesh) {
    Sheet sheet = face.sheet();
    mesh.normal(
        sheet.coordinate(0, sheet.side(), 0, 0),
        sheet.coordinate(1, sheet.side(), 0, 0),
        sheet.coordinate(2, sheet.side(), 0, 0));
    int[] outline = new int[2 * (face.across() + face.along())];
    int count = 0;
    for (int edge = 0; edge < 4; edge++) {
      int stepU = CORNER_U[(edge + 1) % 4] - CORNER_U[edge];
      int stepV = CORNER_V[(edge + 1) % 4] - CORNER_V[edge];
      for (int i = 0; i < (stepU == 0 ? face.along() : face.across()); i++) {
        int u = CORNER_U[edge] * face.across() + i * stepU;
        int v = CORNER_V[edge] * face.along() + i * stepV;
        if (needsVertex(sheet, face.u() + u, face.v() + v)) {
          outline[count++] = vertex(face, u, v, mesh);
        }
      }
    }
    if (count > 4) {
      int centre = vertex(face, face.across() / 2f, face.along() / 2f, mesh);
      for (int i = 0; i < count; i++) {
        triangle(sheet, centre, outline[i], outline[(i + 1) % count], mesh);
      }
    } else {
      // Splitting along the lighter diagonal keeps a dark corner from streaking across the face.
      int first =
          face.shadeAt(0, 0) + face.shadeAt(1, 1) < face.shadeAt(1, 0) + face.shadeAt(0, 1) ? 1 : 0;
      triangle(sheet, outline[first], outline[first + 1], outline[first + 2], mesh);
      triangle(sheet, outline[first], outline[first + 2], outline[(first + 3) % 4], mesh);
    }
  }

  private int vertex(Rectangle face, float u, float v, MeshBuilder mesh) {
    Sheet sheet = face.sheet();
    float[] at = new float[3];
    at[sheet.axis()] = sheet.layer();
    at[(sheet.axis() + 1) % 3] = face.u() + u;
    at[(sheet.axis() + 2) % 3] = face.v() + v;
    mesh.color(face.shadeAt(u / face.across(), v / face.along()), 0, 0, 1);
    return mesh.vertex(chunk.worldX(0, at[0]), chunk.worldY(0, at[1]), chunk.worldZ(0, at[2]));
  }

  private static void triangle(Sheet sheet, int a, int b, int c, MeshBuilder mesh) {
    if (sheet.side() > 0) {
      mesh.triangle(a, b, c);
    } else {
      mesh.triangle(a, c, b);
    }
  }
}
