/**
 * The game outdoors: walking, planting, and watching the forest grow. Read {@link
 * dev.understory.app.forest.ForestPlace} first.
 */
@NullMarked
package dev.understory.app.forest;

import org.jspecify.annotations.NullMarked;
