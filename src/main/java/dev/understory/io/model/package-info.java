/**
 * Writes meshes and voxels for other programs: glTF, OBJ and MagicaVoxel. Begin with {@link
 * dev.understory.io.model.Glb}.
 */
@NullMarked
package dev.understory.io.model;

import org.jspecify.annotations.NullMarked;
