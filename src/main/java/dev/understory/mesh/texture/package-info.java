/**
 * Textures painted by code, as plain pixels for drawing and for export alike. Read {@link
 * dev.understory.mesh.texture.Pixels} first.
 */
@NullMarked
package dev.understory.mesh.texture;

import org.jspecify.annotations.NullMarked;
