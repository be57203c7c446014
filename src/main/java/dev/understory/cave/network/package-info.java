/**
 * Caves as centre lines: real surveys, the karst generator, and the figures that compare them. Read
 * {@link dev.understory.cave.network.CaveSurvey} first.
 */
@NullMarked
package dev.understory.cave.network;

import org.jspecify.annotations.NullMarked;
