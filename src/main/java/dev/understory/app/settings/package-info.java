/**
 * The user's settings and folders, and the screen that changes the settings. Read {@link
 * dev.understory.app.settings.Preferences} first.
 */
@NullMarked
package dev.understory.app.settings;

import org.jspecify.annotations.NullMarked;
