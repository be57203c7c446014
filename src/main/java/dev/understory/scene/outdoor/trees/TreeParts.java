package dev.understory.scene.outdoor.trees;

import com.jme3.scene.Mesh;
import dev.understory.mesh.TreeMesh;
import dev.understory.scene.render.Meshes;

/** A tree's wood and foliage at one detail level. */
public record TreeParts(Mesh wood, Mesh foliage) {
  public static TreeParts of(TreeMesh tree) {
    return new TreeParts(Meshes.of(tree.wood()), Meshes.of(tree.foliage()));
  }

  public void dispose() {
    Meshes.free(wood);
    Meshes.free(foliage);
  }
}
