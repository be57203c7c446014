/**
 * Cave surveys in Survex's {@code .3d} format. Read {@link dev.understory.io.survey.SurvexReader}
 * first.
 */
@NullMarked
package dev.understory.io.survey;

import org.jspecify.annotations.NullMarked;
