/**
 * Wind, seed agents and the stands that they leave. Read {@link dev.understory.forest.Sowing}
 * first.
 */
@NullMarked
package dev.understory.forest;

import org.jspecify.annotations.NullMarked;
