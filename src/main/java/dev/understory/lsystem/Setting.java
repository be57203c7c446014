package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import java.util.Locale;

/** The numeric keys of a grammar file, each with its default and range. */
enum Setting {
  ITERATIONS(4, 0, Grammar.MOST_ITERATIONS),
  ANGLE(25, -360, 360),
  /** Falls back on {@link #ANGLE}. */
  ROLL(25, -360, 360),
  /** Multiplies every tilt, also those that rules spell out. */
  ANGLE_SCALE(1, 0, 10),
  LENGTH(1, 1e-6, 1e6),
  ANGLE_JITTER(0, -360, 360),
  ROLL_JITTER(0, -360, 360),
  LENGTH_JITTER(0, -1, 10),
  SKIP(0, 0, 1),
  TROPISM(0, -10, 10),
  /** Is added to the tropism, also where rules set their own. */
  SAG(0, -10, 10),
  THICKNESS(0.025, 1e-4, 1),
  PIPE(2.2, 1, 10),
  TAPER(0.3, 0, 0.95),
  LEAF_SIZE(1, 1e-6, 1e6),
  /** Multiplies the size of every leaf, also those that rules spell out. */
  LEAF_SCALE(1, 0, 10),
  LEAF_WIDTH(1, 0.05, 4),
  LEAF_CURL(0, -180, 180),
  BARK_LINE(0.4, 0.01, 1);

  final double fallback;
  final double low;
  final double high;

  Setting(double fallback, double low, double high) {
    this.fallback = fallback;
    this.low = low;
    this.high = high;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A value as written in a file, which is refused with its place if it leaves the range. */
  Expression checked(Expression written, String place) {
    return scope -> {
      double value = written.value(scope);
      if (!(value >= low && value <= high)) {
        throw new BadInputException(
                Words.format(
                    "%s is %s; it must be from %s to %s",
                    key(),
                    Double.isFinite(value) ? Words.exact(value) : value,
                    Words.exact(low),
                    Words.exact(high)))
            .at(place);
      }
      return value;
    };
  }
}
