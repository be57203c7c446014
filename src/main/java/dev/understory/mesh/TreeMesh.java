package dev.understory.mesh;

import dev.understory.lsystem.Skeleton;

/**
 * One detail level of a tree, scaled to be 1 high. The trunk goes on a little below the origin, so
 * that it meets any slope.
 *
 * <p>A vertex's colour holds: red, how much of the sky it sees; green, its distance from the trunk,
 * by which it sways; blue, for wood the share of upper bark and for foliage a random tint. Foliage
 * is two-sided, and its normals point out of the crown, not out of the cards.
 */
public record TreeMesh(TriangleMesh wood, TriangleMesh foliage) {
  public static TreeMesh of(Skeleton skeleton, TreeDetail detail) {
    CrownShading crown = new CrownShading(skeleton);
    return new TreeMesh(
        new WoodMesher(skeleton, crown, detail).build(),
        new FoliageMesher(skeleton, crown, detail).build());
  }

  /** How far it reaches out from the upright line through its foot. */
  public float reach() {
    return Math.max(reach(wood), reach(foliage));
  }

  private static float reach(TriangleMesh mesh) {
    float[] at = mesh.positions();
    double squared = 0;
    for (int i = 0; i < at.length; i += 3) {
      squared = Math.max(squared, at[i] * at[i] + at[i + 2] * at[i + 2]);
    }
    return (float) Math.sqrt(squared);
  }

  public int triangleCount() {
    return wood.triangleCount() + foliage.triangleCount();
  }
}
