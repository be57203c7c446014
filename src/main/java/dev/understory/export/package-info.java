/**
 * Turns a world into files: meshes, maps, heightmaps and its report. Read {@link
 * dev.understory.export.BuildFiles} first. The formats themselves are in {@code io}.
 */
@NullMarked
package dev.understory.export;

import org.jspecify.annotations.NullMarked;
