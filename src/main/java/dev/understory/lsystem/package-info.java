/**
 * Trees from rewriting rules: a grammar derives a word, and a turtle reads the word into a
 * skeleton. Read {@link dev.understory.lsystem.Grammar} first.
 */
@NullMarked
package dev.understory.lsystem;

import org.jspecify.annotations.NullMarked;
