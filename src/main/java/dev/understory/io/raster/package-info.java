/**
 * What all decoders of grids of numbers share. Begin with {@link
 * dev.understory.io.raster.RasterReader}.
 */
@NullMarked
package dev.understory.io.raster;

import org.jspecify.annotations.NullMarked;
