/**
 * Decides what a file holds, and so which reader gets it: {@link dev.understory.io.kind.FileKind}.
 */
@NullMarked
package dev.understory.io.kind;

import org.jspecify.annotations.NullMarked;
