/** Reads and writes lists of trees. Begin with {@link dev.understory.io.stand.StandFile}. */
@NullMarked
package dev.understory.io.stand;

import org.jspecify.annotations.NullMarked;
