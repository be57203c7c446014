package dev.understory.mesh;

import dev.understory.core.Numbers;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** A tree's mesh as bytes, from which it comes back exactly. */
public final class TreeMeshLayout {
  private TreeMeshLayout() {}

  public static void write(TreeMesh tree, DataOutput out) throws IOException {
    for (TriangleMesh mesh : List.of(tree.wood(), tree.foliage())) {
      for (float[] values : List.of(mesh.positions(), mesh.normals(), mesh.uvs(), mesh.colors())) {
        Numbers.write(values, out);
      }
      Numbers.write(mesh.indices(), out);
    }
  }

  public static TreeMesh read(DataInput in) throws IOException {
    return new TreeMesh(readMesh(in), readMesh(in));
  }

  private static TriangleMesh readMesh(DataInput in) throws IOException {
    return new TriangleMesh(
        Numbers.floats(in),
        Numbers.floats(in),
        Numbers.floats(in),
        Numbers.floats(in),
        Numbers.ints(in));
  }
}
