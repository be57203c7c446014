package dev.understory.level;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Words;
import java.util.List;

/** Legal values of declared parameters, as a user writes them. */
final class Draws {
  private Draws() {}

  /** Both ends of a range, or every choice; none for files and names. */
  static List<String> ends(Param<?> param) {
    if (param instanceof Param.Real real) {
      return List.of(Words.exact(real.min()), Words.exact(real.max()));
    }
    if (param instanceof Param.Whole whole) {
      return List.of(Words.exact(whole.min()), Words.exact(whole.max()));
    }
    if (param instanceof Param.Auto auto) {
      return List.of(Words.exact(auto.min()), Words.exact(auto.max()));
    }
    if (param instanceof Param.Choice<?> choice) {
      return choice.options().stream().map(Words::spell).toList();
    }
    return param instanceof Param.Flag ? List.of("true", "false") : List.of();
  }

  /** An end, the default, or a number in between; small ones are as likely as large ones. */
  static String any(Param<?> param, double most, Rng rng) {
    List<String> ends = ends(param);
    if (param instanceof Param.Choice || param instanceof Param.Flag) {
      return ends.get(rng.nextInt(ends.size()));
    }
    double low = Double.parseDouble(ends.get(0));
    double high = Math.min(most, Double.parseDouble(ends.get(1)));
    double origin = Math.max(low, 0);
    double value =
        switch (rng.nextInt(8)) {
          case 0 -> low;
          case 1 -> high;
          case 2 -> rng.between(low, high);
          case 3, 4 -> origin + (high - origin) * StrictMath.pow(10, -rng.between(0, 4));
          default -> Double.NaN;
        };
    if (Double.isNaN(value)) {
      return Double.isFinite(most) ? Words.exact(high) : param.fallbackText();
    }
    return Words.exact(param instanceof Param.Whole ? Math.rint(value) : value);
  }
}
