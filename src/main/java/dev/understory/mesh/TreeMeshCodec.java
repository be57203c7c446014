package dev.understory.mesh;

import dev.understory.core.ArrayCodec;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** A tree's mesh as bytes, from which it comes back exactly. */
public final class TreeMeshCodec {
  private TreeMeshCodec() {}

  public static void write(TreeMesh tree, DataOutput out) throws IOException {
    for (TriangleMesh mesh : List.of(tree.wood(), tree.foliage())) {
      for (float[] values : List.of(mesh.positions(), mesh.normals(), mesh.uvs(), mesh.colors())) {
        ArrayCodec.write(values, out);
      }
      ArrayCodec.write(mesh.indices(), out);
    }
  }

  public static TreeMesh read(DataInput in) throws IOException {
    return new TreeMesh(readMesh(in), readMesh(in));
  }

  private static TriangleMesh readMesh(DataInput in) throws IOException {
    return new TriangleMesh(
        ArrayCodec.floats(in),
        ArrayCodec.floats(in),
        ArrayCodec.floats(in),
        ArrayCodec.floats(in),
        ArrayCodec.ints(in));
  }
}
