/**
 * The level file, and the pipeline that turns it into a world. Read {@link
 * dev.understory.level.Levels} and then {@link dev.understory.level.World}.
 */
@NullMarked
package dev.understory.level;

import org.jspecify.annotations.NullMarked;
