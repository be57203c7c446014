/**
 * Cave grids, the generators that dig them, and the storeys of rock that they become. Read {@link
 * dev.understory.cave.Caves} for grids and {@link dev.understory.cave.CaveGrid} for what they hold.
 */
@NullMarked
package dev.understory.cave;

import org.jspecify.annotations.NullMarked;
