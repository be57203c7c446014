/**
 * Reads a TIFF's tags, and its numbers block by block. Begin with {@link
 * dev.understory.io.tiff.TiffBlocks}.
 */
@NullMarked
package dev.understory.io.tiff;

import org.jspecify.annotations.NullMarked;
