package dev.understory.core;

import java.util.HexFormat;

/** A fingerprint of exact bits, by which two runs show that they made the same world. */
public final class Checksum {
  private long state;
  private long count;

  /** Adds a whole number. */
  public void add(long value) {
    state = Rng.hash(state, value, count++);
  }

  /** Adds the exact bits of a number. */
  public void addExact(double value) {
    add(Double.doubleToLongBits(value));
  }

  /** Sixteen hexadecimal digits. */
  public String hex() {
    return HexFormat.of().toHexDigits(state);
  }
}
