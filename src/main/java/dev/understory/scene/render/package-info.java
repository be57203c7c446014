/**
 * What all drawing shares: passes, instancing, meshes, images and the driver. Read {@link
 * dev.understory.scene.render.Scenery} first.
 */
@NullMarked
package dev.understory.scene.render;

import org.jspecify.annotations.NullMarked;
