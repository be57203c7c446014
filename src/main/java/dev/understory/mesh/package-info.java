/**
 * Plain triangle data made from skeletons, voxels and height fields, for drawing, collision and
 * export alike. Read {@link dev.understory.mesh.TriangleMesh} first.
 */
@NullMarked
package dev.understory.mesh;

import org.jspecify.annotations.NullMarked;
