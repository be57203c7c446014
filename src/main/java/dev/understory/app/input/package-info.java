/**
 * The keyboard and the mouse, for states to poll, and what the keys are bound to. Read {@link
 * dev.understory.app.input.Keyboard} first.
 */
@NullMarked
package dev.understory.app.input;

import org.jspecify.annotations.NullMarked;
