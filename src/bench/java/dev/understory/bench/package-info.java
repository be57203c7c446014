/**
 * The benchmarks. Each compares two things in one run and gives a ratio, which means the same on
 * another machine. Read {@link dev.understory.bench.Bench} first.
 */
@NullMarked
package dev.understory.bench;

import org.jspecify.annotations.NullMarked;
