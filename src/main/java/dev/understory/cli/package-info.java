/** The commands, one class each. Read {@link dev.understory.cli.Main} first. */
@NullMarked
package dev.understory.cli;

import org.jspecify.annotations.NullMarked;
