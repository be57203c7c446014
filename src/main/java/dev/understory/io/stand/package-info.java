/** Reads and writes tables of trees. Begin with {@link dev.understory.io.stand.StandCsv}. */
@NullMarked
package dev.understory.io.stand;

import org.jspecify.annotations.NullMarked;
