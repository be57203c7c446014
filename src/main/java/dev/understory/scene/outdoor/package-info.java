/**
 * Draws a landscape with all that grows on it. Read {@link
 * dev.understory.scene.outdoor.OutdoorScenery} first.
 */
@NullMarked
package dev.understory.scene.outdoor;

import org.jspecify.annotations.NullMarked;
