/**
 * The game. {@link dev.understory.app.Game} makes its states and screens, and hands each what it
 * needs. Read it first.
 */
@NullMarked
package dev.understory.app;

import org.jspecify.annotations.NullMarked;
