/**
 * Decodes OpenEXR images in plain Java, so that no native code is loaded. Begin with {@link
 * dev.understory.io.exr.ExrFile}.
 */
@NullMarked
package dev.understory.io.exr;

import org.jspecify.annotations.NullMarked;
