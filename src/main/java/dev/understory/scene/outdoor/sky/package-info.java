/**
 * Draws the sky and what is in the air. Read {@link dev.understory.scene.outdoor.sky.SkyRenderer}
 * first.
 */
@NullMarked
package dev.understory.scene.outdoor.sky;

import org.jspecify.annotations.NullMarked;
