/**
 * Draws caves and makes them solid, chunk by chunk around the player. Read {@link
 * dev.understory.scene.cave.CaveScenery} first.
 */
@NullMarked
package dev.understory.scene.cave;

import org.jspecify.annotations.NullMarked;
