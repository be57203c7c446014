/**
 * The game below ground: crystals, the map, and the ways up and down. Read {@link
 * dev.understory.app.cave.CavePlace} first.
 */
@NullMarked
package dev.understory.app.cave;

import org.jspecify.annotations.NullMarked;
