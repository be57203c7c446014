/**
 * What a jME game of your own uses. {@link dev.understory.jme.Terrains} joins a world to
 * jme3-terrain.
 */
@NullMarked
package dev.understory.jme;

import org.jspecify.annotations.NullMarked;
