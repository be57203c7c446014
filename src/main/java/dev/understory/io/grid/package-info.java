/** Reads and writes the maps of caves. Begin with {@link dev.understory.io.grid.GridFile}. */
@NullMarked
package dev.understory.io.grid;

import org.jspecify.annotations.NullMarked;
