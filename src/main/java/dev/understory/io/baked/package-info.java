/**
 * Stores generated meshes and textures, so that they need not be made again. Begin with {@link
 * dev.understory.io.baked.Baked}.
 */
@NullMarked
package dev.understory.io.baked;

import org.jspecify.annotations.NullMarked;
