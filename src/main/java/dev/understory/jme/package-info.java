/**
 * What a jME game of your own attaches, as Understory's game does. Read {@link
 * dev.understory.jme.UnderstoryState} first. {@link dev.understory.jme.Terrains} joins a world to
 * jme3-terrain.
 */
@NullMarked
package dev.understory.jme;

import org.jspecify.annotations.NullMarked;
