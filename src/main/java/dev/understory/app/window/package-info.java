/**
 * The window on the desktop, and what is drawn in it. Read {@link dev.understory.app.window.Window}
 * first.
 */
@NullMarked
package dev.understory.app.window;

import org.jspecify.annotations.NullMarked;
