/**
 * What is shown over the running game: the compass, the help and the statistics. Read {@link
 * dev.understory.app.hud.HudScreen} first.
 */
@NullMarked
package dev.understory.app.hud;

import org.jspecify.annotations.NullMarked;
