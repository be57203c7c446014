package dev.understory.mesh;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.cave.volume.MouthRock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Cuts the meshes that meet at a cave's opening. The knoll has the first metres of the adit and the
 * cave the rest; they overlap a little, where both are dark. The ground gets a hole.
 */
public final class OpeningMeshes {
  /** They meet so many metres ahead of the knoll's middle. */
  private static final float SEAM = 1.3f;

  private static final float OVERLAP = 0.25f;

  /** The ground's triangles are cut down to so many metres along the edge of the hole. */
  private static final float FINEST = 0.3f;

  private OpeningMeshes() {}

  /** The part of a mesh of the cave that lies behind the seam, or under it. */
  static TriangleMesh underCover(TriangleMesh mesh, CaveOpening opening) {
    Vector3f origin = opening.origin();
    float[] at = mesh.positions();
    float underground = opening.sill().y - origin.y - 4;
    return keep(
        mesh,
        i ->
            at[3 * i + 1] < underground
                || opening.ahead(origin.x + at[3 * i], origin.z + at[3 * i + 2]) < SEAM + OVERLAP);
  }

  /** The knoll of a cave that has an opening, as {@link MouthMesh} describes it. */
  public static TriangleMesh knoll(Cave cave) {
    CaveOpening opening = cave.opening().orElseThrow();
    MeshBuilder local = new MeshBuilder();
    MouthRock.chunks(cave).forEach(chunk -> SurfaceNets.add(chunk, local));
    TriangleMesh mesh = local.build();
    float[] at = mesh.positions();
    float[] normals = mesh.normals();
    BitSet replaced = new BitSet();
    Vector4f facing = opening.placeAndHeading();
    for (int i = 0; i < mesh.vertexCount(); i++) {
      Vector3f inLand = opening.inLand(at[3 * i], at[3 * i + 1], at[3 * i + 2]);
      Vector3f inCave = inLand.subtract(opening.origin());
      float onTheAdit =
          FastMath.saturate(2.2f + 2 * cave.rock().density(inCave.x, inCave.y, inCave.z));
      replaced.set(i, onTheAdit > 0.9f && at[3 * i + 2] < SEAM - OVERLAP);
      mesh.colors()[4 * i + 1] =
          onTheAdit
              * FastMath.sqr(
                  FastMath.saturate(
                      (MouthRock.DOOR + 0.5f - at[3 * i + 2]) / (MouthRock.DOOR - SEAM)));
      // The glow of a closed tunnel lies low, and this lifts the adit out of it.
      mesh.colors()[4 * i + 2] = at[3 * i + 1] + 20 * mesh.colors()[4 * i + 1];
      System.arraycopy(inLand.toArray(null), 0, at, 3 * i, 3);
      float aside = normals[3 * i];
      normals[3 * i] = aside * facing.w + normals[3 * i + 2] * facing.z;
      normals[3 * i + 2] = normals[3 * i + 2] * facing.w - aside * facing.z;
    }
    return keep(mesh, i -> !replaced.get(i));
  }

  /** The triangles that have a wanted vertex. */
  private static TriangleMesh keep(TriangleMesh mesh, IntPredicate wanted) {
    return PlainMeshes.copy(
        mesh,
        1,
        (a, b, c) -> wanted.test(a) || wanted.test(b) || wanted.test(c) ? 0 : -1,
        (out, i, variant) ->
            out.color(
                mesh.colors()[4 * i],
                mesh.colors()[4 * i + 1],
                mesh.colors()[4 * i + 2],
                mesh.colors()[4 * i + 3]));
  }

  /** A tile of ground that stands at {@code corner}, with the hole cut in it if that is near. */
  public static TriangleMesh holed(TriangleMesh tile, Vector3f corner, CaveOpening opening) {
    float[] at = tile.positions();
    int[] indices = tile.indices();
    List<float[][]> near = new ArrayList<>();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < indices.length; i += 3) {
      float[][] triangle = {
        vertex(tile, indices[i]), vertex(tile, indices[i + 1]), vertex(tile, indices[i + 2])
      };
      if (isNear(triangle, corner, opening)) {
        near.add(triangle);
      } else {
        kept.add(indices[i]).add(indices[i + 1]).add(indices[i + 2]);
      }
    }
    if (near.isEmpty()) {
      return tile;
    }
    MeshBuilder mesh = new MeshBuilder();
    IntStream.range(0, at.length / 3).forEach(i -> add(vertex(tile, i), mesh));
    int[] rest = kept.build().toArray();
    for (int i = 0; i < rest.length; i += 3) {
      mesh.triangle(rest[i], rest[i + 1], rest[i + 2]);
    }
    near.forEach(triangle -> split(triangle, corner, opening, mesh));
    return mesh.build();
  }

  private static void split(
      float[][] triangle, Vector3f corner, CaveOpening opening, MeshBuilder mesh) {
    float[] a = triangle[0];
    float[] b = triangle[1];
    float[] c = triangle[2];
    if (size(triangle) > FINEST && isNear(triangle, corner, opening)) {
      float[] ab = between(a, b);
      float[] bc = between(b, c);
      float[] ca = between(c, a);
      for (float[][] quarter :
          new float[][][] {{a, ab, ca}, {ab, b, bc}, {ca, bc, c}, {ab, bc, ca}}) {
        split(quarter, corner, opening, mesh);
      }
    } else if (!opening.isInTheHole(
        corner.x + (a[0] + b[0] + c[0]) / 3, corner.z + (a[2] + b[2] + c[2]) / 3)) {
      mesh.triangle(add(a, mesh), add(b, mesh), add(c, mesh));
    }
  }

  private static boolean isNear(float[][] triangle, Vector3f corner, CaveOpening opening) {
    Vector4f knoll = opening.placeAndHeading();
    return Math.hypot(corner.x + triangle[0][0] - knoll.x, corner.z + triangle[0][2] - knoll.y)
        < MouthRock.DOOR + 2 + size(triangle);
  }

  /** No side is longer on the map. */
  private static float size(float[][] triangle) {
    float longest = 0;
    for (int i = 1; i < 3; i++) {
      longest =
          Math.max(
              longest,
              Math.abs(triangle[i][0] - triangle[0][0])
                  + Math.abs(triangle[i][2] - triangle[0][2]));
    }
    return longest;
  }

  /** Its position, normal and texture coordinate. */
  private static float[] vertex(TriangleMesh mesh, int i) {
    float[] numbers = new float[8];
    System.arraycopy(mesh.positions(), 3 * i, numbers, 0, 3);
    System.arraycopy(mesh.normals(), 3 * i, numbers, 3, 3);
    System.arraycopy(mesh.uvs(), 2 * i, numbers, 6, 2);
    return numbers;
  }

  private static float[] between(float[] one, float[] other) {
    float[] middle = new float[one.length];
    for (int i = 0; i < middle.length; i++) {
      middle[i] = (one[i] + other[i]) / 2;
    }
    return middle;
  }

  @CanIgnoreReturnValue
  private static int add(float[] vertex, MeshBuilder mesh) {
    Vector3f normal = new Vector3f(vertex[3], vertex[4], vertex[5]).normalizeLocal();
    mesh.normal(normal.x, normal.y, normal.z);
    mesh.uv(vertex[6], vertex[7]);
    return mesh.vertex(vertex[0], vertex[1], vertex[2]);
  }
}
