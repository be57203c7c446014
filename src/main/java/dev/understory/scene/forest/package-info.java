/**
 * Draws all that lies above ground: land, water, sky, trees, undergrowth, seeds and wind. Read
 * {@link dev.understory.scene.forest.ForestScenery} first.
 */
@NullMarked
package dev.understory.scene.forest;

import org.jspecify.annotations.NullMarked;
