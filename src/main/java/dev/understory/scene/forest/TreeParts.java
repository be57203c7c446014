package dev.understory.scene.forest;

import com.jme3.scene.Mesh;
import dev.understory.mesh.TreeMesh;
import dev.understory.scene.Meshes;

/** A tree's wood and foliage at one detail level. */
record TreeParts(Mesh wood, Mesh foliage) {
  static TreeParts of(TreeMesh tree) {
    return new TreeParts(Meshes.of(tree.wood()), Meshes.of(tree.foliage()));
  }

  void dispose() {
    Meshes.free(wood);
    Meshes.free(foliage);
  }
}
