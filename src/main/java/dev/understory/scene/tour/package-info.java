/**
 * Where to stand and where to walk in a world: its first view, and the tours of {@code walk}. Read
 * {@link dev.understory.scene.tour.Tour} first.
 */
@NullMarked
package dev.understory.scene.tour;

import org.jspecify.annotations.NullMarked;
