/**
 * The game: its window, its AppStates and its Lemur screens. Read {@link dev.understory.app.Game}
 * first, then {@link dev.understory.app.WorldState}; the settings begin at {@link
 * dev.understory.app.PreferenceState}.
 */
@NullMarked
package dev.understory.app;

import org.jspecify.annotations.NullMarked;
