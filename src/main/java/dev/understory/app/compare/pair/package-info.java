/**
 * Two worlds in the real renderer, with one camera. Read {@link
 * dev.understory.app.compare.pair.PairPlace} first.
 */
@NullMarked
package dev.understory.app.compare.pair;

import org.jspecify.annotations.NullMarked;
