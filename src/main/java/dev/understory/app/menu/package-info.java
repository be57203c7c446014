/**
 * The pause menu, and its ways to open and export a level. Read {@link
 * dev.understory.app.menu.MenuScreen} first.
 */
@NullMarked
package dev.understory.app.menu;

import org.jspecify.annotations.NullMarked;
