/**
 * The screens of the side-by-side comparison. Read {@link dev.understory.app.compare.CompareScreen}
 * first.
 */
@NullMarked
package dev.understory.app.compare;

import org.jspecify.annotations.NullMarked;
