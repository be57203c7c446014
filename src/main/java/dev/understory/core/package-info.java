/**
 * What every generator stands on: seeded random streams, parameter declarations, progress and
 * cancelling. Read {@link dev.understory.core.Generator} first.
 */
@NullMarked
package dev.understory.core;

import org.jspecify.annotations.NullMarked;
