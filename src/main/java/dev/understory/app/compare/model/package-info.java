/**
 * What the side-by-side comparison holds and does, without its screens. Read {@link
 * dev.understory.app.compare.model.Comparison} first. All of it is polled from one thread, and
 * works in the background.
 */
@NullMarked
package dev.understory.app.compare.model;

import org.jspecify.annotations.NullMarked;
