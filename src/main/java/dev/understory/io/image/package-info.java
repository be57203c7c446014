/**
 * Decodes and writes the images that hold heightmaps, masks, cave maps and textures. Begin with
 * {@link dev.understory.io.image.ImageFile}.
 */
@NullMarked
package dev.understory.io.image;

import org.jspecify.annotations.NullMarked;
