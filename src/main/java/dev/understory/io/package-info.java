/**
 * One reader or writer for each file format. All text comes in through {@link
 * dev.understory.io.TextFile}, and all files go out through {@link dev.understory.io.Output}.
 */
@NullMarked
package dev.understory.io;

import org.jspecify.annotations.NullMarked;
