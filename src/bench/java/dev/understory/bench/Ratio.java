package dev.understory.bench;

import dev.understory.core.Words;

/**
 * One result, with the target that it is held against.
 *
 * @param detail the two measurements that were divided, in words
 */
public record Ratio(String name, double ratio, boolean moreIsBetter, double target, String detail) {
  public static Ratio atLeast(double target, String name, double ratio, String detail) {
    return new Ratio(name, ratio, true, target, detail);
  }

  public static Ratio atMost(double target, String name, double ratio, String detail) {
    return new Ratio(name, ratio, false, target, detail);
  }

  /** A row of the table. */
  @Override
  public String toString() {
    boolean met = moreIsBetter ? ratio >= target : ratio <= target;
    return Words.format(
        "%-32s %9.2f  %s %-5s %-6s  %s",
        name,
        ratio,
        moreIsBetter ? ">=" : "<=",
        Words.exact(target),
        met ? "met" : "MISSED",
        detail);
  }
}
