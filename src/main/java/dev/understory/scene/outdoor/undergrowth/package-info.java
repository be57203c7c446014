/**
 * Draws the plants and stones near the eye. Read {@link
 * dev.understory.scene.outdoor.undergrowth.UndergrowthRenderer} first.
 */
@NullMarked
package dev.understory.scene.outdoor.undergrowth;

import org.jspecify.annotations.NullMarked;
