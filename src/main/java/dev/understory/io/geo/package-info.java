/**
 * Turns a map's coordinates into metres on the ground. Begin with {@link
 * dev.understory.io.geo.CoordinateSystem}.
 */
@NullMarked
package dev.understory.io.geo;

import org.jspecify.annotations.NullMarked;
