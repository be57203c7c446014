/**
 * Draws the ground and the rock on it. Read {@link
 * dev.understory.scene.outdoor.terrain.GroundRenderer} first.
 */
@NullMarked
package dev.understory.scene.outdoor.terrain;

import org.jspecify.annotations.NullMarked;
