/**
 * Pictures of a world, taken without a visible window. Read {@link dev.understory.app.shot.Shot}
 * first.
 */
@NullMarked
package dev.understory.app.shot;

import org.jspecify.annotations.NullMarked;
