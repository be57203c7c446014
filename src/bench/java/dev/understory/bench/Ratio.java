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

  /** One that is given for comparison, and has no target. */
  static Ratio plain(String name, double ratio, String detail) {
    return atMost(Double.POSITIVE_INFINITY, name, ratio, detail);
  }

  /** A row of the table. */
  @Override
  public String toString() {
    if (Double.isInfinite(target)) {
      return Words.format("%-32s %9.2f  %15s  %s", name, ratio, "", detail);
    }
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
