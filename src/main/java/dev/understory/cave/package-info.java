/**
 * Cave grids, the generators that dig them, and the voxel volumes that make them places. Read
 * {@link dev.understory.cave.Caves} for grids and {@link dev.understory.cave.CaveGrid} for what
 * they hold.
 */
@NullMarked
package dev.understory.cave;

import org.jspecify.annotations.NullMarked;
