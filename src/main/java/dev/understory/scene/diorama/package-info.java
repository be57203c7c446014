/**
 * Worlds as table-top models, quick enough to remake while a slider is dragged. {@link
 * dev.understory.scene.diorama.Diorama} is made on any thread, and {@link
 * dev.understory.scene.diorama.DioramaView} draws it.
 */
@NullMarked
package dev.understory.scene.diorama;

import org.jspecify.annotations.NullMarked;
