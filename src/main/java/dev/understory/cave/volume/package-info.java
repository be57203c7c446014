/**
 * A cave as a place in three dimensions: storeys and passages in one body of rock, with ropes,
 * water and crystals. Read {@link dev.understory.cave.volume.Cave} first.
 */
@NullMarked
package dev.understory.cave.volume;

import org.jspecify.annotations.NullMarked;
