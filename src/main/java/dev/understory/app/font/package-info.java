/**
 * The typeface of all screens, rasterised for jME. Read {@link dev.understory.app.font.Typeface}.
 */
@NullMarked
package dev.understory.app.font;

import org.jspecify.annotations.NullMarked;
