package dev.understory.bench;

import java.util.function.Consumer;

/** Benchmarks that belong together. {@link Bench} lists the suites. */
public interface Suite {
  /** What {@code tools/bench} calls it. */
  String name();

  /** Whether it is short enough to be part of {@code tools/bench --quick}. */
  default boolean isQuick() {
    return true;
  }

  /** Hands each result over as soon as it is known; takes fewer samples if {@code quick}. */
  void measure(boolean quick, Consumer<Ratio> results) throws Exception;
}
