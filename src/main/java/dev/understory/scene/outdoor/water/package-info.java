/**
 * The reflection in lakes, {@link dev.understory.scene.outdoor.water.WaterReflection}. The water
 * itself has no mesh: the ground's shader draws it.
 */
@NullMarked
package dev.understory.scene.outdoor.water;

import org.jspecify.annotations.NullMarked;
