/**
 * Draws trees, as meshes and as impostors. Read {@link
 * dev.understory.scene.outdoor.trees.StandRenderer} first.
 */
@NullMarked
package dev.understory.scene.outdoor.trees;

import org.jspecify.annotations.NullMarked;
