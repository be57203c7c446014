/**
 * Collision through Minie, and the first-person body. Read {@link
 * dev.understory.scene.physics.Walker} first.
 */
@NullMarked
package dev.understory.scene.physics;

import org.jspecify.annotations.NullMarked;
