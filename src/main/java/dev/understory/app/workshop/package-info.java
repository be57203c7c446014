/**
 * The tree workshop, where a grammar is tuned on a turntable. Read {@link
 * dev.understory.app.workshop.Workshop} first.
 */
@NullMarked
package dev.understory.app.workshop;

import org.jspecify.annotations.NullMarked;
