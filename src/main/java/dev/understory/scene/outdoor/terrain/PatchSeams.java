package dev.understory.scene.outdoor.terrain;

import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.terrain.geomipmap.LODGeomap;
import com.jme3.util.BufferUtils;
import java.nio.ShortBuffer;
import java.util.Arrays;

/**
 * The triangles of a patch of ground, for each way that its four neighbours can be one level
 * coarser. They are jme3-terrain's geomipmap seams, with two corner cells put right.
 */
final class PatchSeams {
  static final int EAST = 1;
  static final int NORTH = 2;
  static final int WEST = 4;
  static final int SOUTH = 8;

  private PatchSeams() {}

  /** Index buffers for a patch of so many points a side, by the sum of its coarser sides. */
  static VertexBuffer[] of(int side) {
    LODGeomap geomap = new LODGeomap(side, new float[side * side]);
    VertexBuffer[] seams = new VertexBuffer[16];
    for (int coarser = 0; coarser < seams.length; coarser++) {
      IndexBuffer strip =
          geomap.writeIndexArrayLodDiff(
              1,
              (coarser & EAST) != 0,
              (coarser & NORTH) != 0,
              (coarser & WEST) != 0,
              (coarser & SOUTH) != 0,
              side);
      seams[coarser] = new VertexBuffer(VertexBuffer.Type.Index);
      seams[coarser].setupData(
          VertexBuffer.Usage.Static,
          3,
          VertexBuffer.Format.UnsignedShort,
          BufferUtils.createShortBuffer(triangles(strip, side, coarser)));
    }
    return seams;
  }

  private static short[] triangles(IndexBuffer strip, int side, int coarser) {
    ShortBuffer list = ShortBuffer.allocate(3 * strip.size());
    int last = side * side - 1;
    boolean mendFirst = (coarser & (NORTH | WEST)) == 0;
    boolean mendLast = (coarser & (SOUTH | EAST)) == 0;
    for (int i = 2; i < strip.size(); i++) {
      int a = strip.get(i - 2);
      int b = strip.get(i - 1);
      int c = strip.get(i);
      boolean mended =
          (mendFirst && Math.min(a, Math.min(b, c)) == 0)
              || (mendLast && Math.max(a, Math.max(b, c)) == last);
      if (!mended) {
        add(list, side, a, b, c);
      }
    }
    // jme3-terrain splits these two cells along the other diagonal than all the rest.
    if (mendFirst) {
      addCell(list, side, 0);
    }
    if (mendLast) {
      addCell(list, side, last - side - 1);
    }
    return Arrays.copyOf(list.array(), list.position());
  }

  private static void addCell(ShortBuffer list, int side, int northWest) {
    add(list, side, northWest, northWest + side, northWest + 1);
    add(list, side, northWest + 1, northWest + side, northWest + side + 1);
  }

  /** Adds a triangle facing up, unless it is one of the empty ones that join a strip's rows. */
  private static void add(ShortBuffer list, int side, int a, int b, int c) {
    int up =
        (b / side - a / side) * (c % side - a % side)
            - (b % side - a % side) * (c / side - a / side);
    if (up != 0) {
      list.put((short) a).put((short) (up > 0 ? b : c)).put((short) (up > 0 ? c : b));
    }
  }
}
