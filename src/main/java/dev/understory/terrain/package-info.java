/**
 * Height fields, their generators, water and traversability. Read {@link
 * dev.understory.terrain.HeightField} first, then {@link dev.understory.terrain.Landscape}.
 */
@NullMarked
package dev.understory.terrain;

import org.jspecify.annotations.NullMarked;
