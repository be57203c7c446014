/** Reads and writes heightmaps. Begin with {@link dev.understory.io.heightmap.HeightmapFile}. */
@NullMarked
package dev.understory.io.heightmap;

import org.jspecify.annotations.NullMarked;
