/**
 * What the outdoor layers share: materials, light, shadows and the budget of each quality. Read
 * {@link dev.understory.scene.outdoor.shading.ForestMaterials} first.
 */
@NullMarked
package dev.understory.scene.outdoor.shading;

import org.jspecify.annotations.NullMarked;
