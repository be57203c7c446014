package dev.understory.app.ui;

import dev.understory.core.Param;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * The values along a parameter's slider. A declared range runs as far as the program can go, so a
 * slider covers only its useful part, most finely near zero; any legal value can be typed.
 *
 * @param power 1 for even steps, and more for finer ones near zero
 */
record SliderRange(double low, double high, double power, boolean whole) {
  /** A slider ends at so many times the default. */
  private static final int DEFAULTS = 6;

  /** A range up to this long is always shown in full, in even steps. */
  private static final int SHORT = 30;

  /** The same for a range with no default to go by. */
  private static final int PERCENT = 100;

  /** The range for a number, which reaches at least to the {@code current} one; none for others. */
  static Optional<SliderRange> of(Param<?> param, double current) {
    if (param instanceof Param.Real real) {
      return Optional.of(around(real.min(), real.max(), real.fallback(), current, false));
    }
    if (param instanceof Param.Whole whole) {
      return Optional.of(around(whole.min(), whole.max(), whole.fallback(), current, true));
    }
    return param instanceof Param.Auto auto
        ? Optional.of(around(auto.min(), auto.max(), 0, current, false))
        : Optional.empty();
  }

  private static SliderRange around(
      double min, double max, double usual, double current, boolean whole) {
    if (max - min <= SHORT || (usual > 0 ? max <= DEFAULTS * usual : max - min <= PERCENT)) {
      return new SliderRange(min, max, 1, whole);
    }
    if (usual > 0) {
      return new SliderRange(min, Math.max(Math.max(DEFAULTS * usual, SHORT), current), 2, whole);
    }
    return new SliderRange(min, max, Math.max(1, Math.log10(max) - 0.5), whole);
  }

  /** The value at a share of the way, with no more digits than a hand can choose. */
  double value(double share) {
    if (share <= 0 || share >= 1) {
      return share <= 0 ? low : high;
    }
    double exact = raise(root(low) + share * (root(high) - root(low)), power);
    double rounded =
        new BigDecimal(exact)
            .round(new MathContext(2))
            .setScale(whole ? 0 : 2, RoundingMode.HALF_UP)
            .doubleValue();
    return Math.max(low, Math.min(high, rounded));
  }

  /** The share of the way at which a value lies. */
  double share(double value) {
    return (root(value) - root(low)) / (root(high) - root(low));
  }

  private double root(double value) {
    return raise(value, 1 / power);
  }

  private static double raise(double value, double exponent) {
    return Math.copySign(Math.pow(Math.abs(value), exponent), value);
  }
}
