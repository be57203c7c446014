/**
 * What all screens are made of, and the dialogs that all share. Read {@link
 * dev.understory.app.ui.Screen} first, then {@link dev.understory.app.ui.Theme}.
 */
@NullMarked
package dev.understory.app.ui;

import org.jspecify.annotations.NullMarked;
