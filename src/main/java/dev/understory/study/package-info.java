/**
 * Repeated runs, their statistics and their reports. Read {@link dev.understory.study.CaveStudy}
 * first; {@link dev.understory.study.HtmlPage} and {@link dev.understory.study.BoxPlot} serve any
 * study.
 */
@NullMarked
package dev.understory.study;

import org.jspecify.annotations.NullMarked;
