package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.understory.lsystem.Appearance;
import dev.understory.lsystem.Grammar;
import dev.understory.mesh.Model.Finish;
import dev.understory.mesh.Model.Part;
import dev.understory.mesh.Model.Shape;
import dev.understory.mesh.Model.Surface;
import dev.understory.mesh.texture.TreeTextures;
import java.util.List;

/** The surfaces of one kind of tree, which make shapes of its meshes. */
public final class TreeSurfaces {
  /** The share of upper bark from which a triangle takes that bark alone. */
  private static final float UPPER_FROM = 0.6f;

  final TreeTextures textures;
  private final Surface bark;
  private final Surface upperBark;
  private final Surface foliage;

  /** Paints the textures. The surfaces' names begin with {@code name}. */
  TreeSurfaces(String name, Appearance appearance) {
    textures = TreeTextures.paint(appearance);
    bark = new Surface(name + "-bark", Finish.MATT, ColorRGBA.White, textures.bark(), true);
    upperBark =
        new Surface(name + "-upper-bark", Finish.MATT, ColorRGBA.White, textures.upperBark(), true);
    foliage =
        new Surface(name + "-foliage", Finish.CUT_OUT, ColorRGBA.White, textures.spray(), false);
  }

  /** A model of one tree at the origin, so many metres high. */
  public static Model alone(Grammar grammar, TreeMesh tree, float height) {
    Shape shape = new TreeSurfaces("tree", grammar.appearance()).shape("tree", tree);
    Model.Placement grown = new Model.Placement("tree", shape, Vector3f.ZERO, 0, height);
    Model.Placement tall = new Model.Placement(Model.merged("tree", List.of(grown)), Vector3f.ZERO);
    return new Model(List.of(new Model.Group("trees", List.of(tall))));
  }

  /** A shape that is 1 high. */
  Shape shape(String name, TreeMesh tree) {
    float[] traits = tree.wood().colors();
    // By the extremes, which the two triangles between two rings have in common.
    PlainMeshes.TriangleClassifier upper =
        (a, b, c) -> {
          float least = Math.min(traits[4 * a + 2], Math.min(traits[4 * b + 2], traits[4 * c + 2]));
          float most = Math.max(traits[4 * a + 2], Math.max(traits[4 * b + 2], traits[4 * c + 2]));
          return least + most > 2 * UPPER_FROM ? 0 : -1;
        };
    Part leaves = part(tree.foliage(), (a, b, c) -> 0, foliage);
    PlainMeshes.faceNormals(leaves.mesh());
    return new Shape(
        name,
        List.of(
            part(tree.wood(), (a, b, c) -> -1 - upper.variantOf(a, b, c), bark),
            part(tree.wood(), upper, upperBark),
            leaves));
  }

  private static Part part(
      TriangleMesh mesh, PlainMeshes.TriangleClassifier which, Surface surface) {
    PlainMeshes.VertexEditor shaded =
        (out, vertex, variant) -> {
          out.uv(mesh.uvs()[2 * vertex], mesh.uvs()[2 * vertex + 1]);
          PlainMeshes.shade(out, mesh, vertex);
        };
    return new Part(PlainMeshes.copy(mesh, 1, which, shaded), surface);
  }
}
