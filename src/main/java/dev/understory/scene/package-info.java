/**
 * Turns a world into jME spatials and Minie shapes, and holds the walker. Read {@link
 * dev.understory.scene.render.Scenery} for what is drawn and {@link
 * dev.understory.scene.physics.Colliders} for what is touched.
 */
@NullMarked
package dev.understory.scene;

import org.jspecify.annotations.NullMarked;
