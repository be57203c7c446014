package dev.understory.study;

import com.google.common.primitives.Doubles;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.level.Section;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One number of a level, taken through a range in even steps while all else stays. */
public record Sweep(Candidate base, Section<?> section, Param<?> param, List<Double> values) {
  /** The usual number of values. */
  public static final int STEPS = 7;

  /**
   * So many values from one to another; fewer, if a whole number has fewer.
   *
   * @throws BadInputException if the parameter is no number, or does not take those
   */
  public static Sweep of(
      Candidate base, Section<?> section, Param<?> param, double from, double to, int steps) {
    if (!isNumber(param)) {
      throw new BadInputException(
          Words.format("%s.%s is not a number, so it cannot be swept", section, param.name()));
    }
    if (from == to) {
      throw new BadInputException("a sweep needs two different ends, not twice " + Words.exact(to));
    }
    double stride = (to - from) / (steps - 1);
    List<Double> values =
        IntStream.range(0, steps)
            .mapToDouble(
                step ->
                    step == 0 ? from : step == steps - 1 ? to : tidy(from + step * stride, stride))
            .map(value -> param instanceof Param.Whole ? Math.rint(value) : value)
            .distinct()
            .sorted()
            .boxed()
            .toList();
    Sweep sweep = new Sweep(base, section, param, values);
    // The ends first, so that a refusal names what the user gave.
    Stream.of(from, to).forEach(sweep::at);
    return sweep;
  }

  /**
   * Round steps from about half a parameter's present value to one and a half times it, as far as
   * that is legal.
   */
  public static Sweep around(Candidate base, Section<?> section, Param<?> param) {
    Double now = Doubles.tryParse(base.level().settings(section).text(param));
    double least =
        param instanceof Param.Real real
            ? real.min()
            : param instanceof Param.Whole whole ? whole.min() : ((Param.Auto) param).min();
    double most =
        param instanceof Param.Real real
            ? real.max()
            : param instanceof Param.Whole whole ? whole.max() : ((Param.Auto) param).max();
    double middle = now == null ? 0 : now;
    double step = middle == 0 ? 1 : rounded(Math.abs(middle) / (STEPS - 1), 1);
    step = param instanceof Param.Whole ? Math.ceil(step) : step;
    double reach = step * (STEPS - 1) / 2;
    double from = Math.max(least, middle == 0 ? 0 : rounded(middle - reach, 9));
    return of(base, section, param, from, Math.min(most, rounded(from + 2 * reach, 9)), STEPS);
  }

  /** A value with as many decimals as give the stride three digits. */
  private static double tidy(double value, double stride) {
    int decimals = 2 - (int) Math.floor(StrictMath.log10(Math.abs(stride)));
    return BigDecimal.valueOf(value)
        .setScale(Math.max(0, decimals), RoundingMode.HALF_UP)
        .doubleValue();
  }

  private static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  public static boolean isNumber(Param<?> param) {
    return param instanceof Param.Real
        || param instanceof Param.Whole
        || param instanceof Param.Auto;
  }

  /** Reads a number that a user has typed, or refuses it by a name. */
  public static double number(String name, String text) {
    return Param.real(name, "", -1e9, 1e9, 0, "").parse(text.strip());
  }

  /** The key as a user writes it. */
  public String key() {
    return section.name() + "." + param.name();
  }

  /** The level with one value. */
  public Candidate at(double value) {
    return new Candidate(
        base.level().with(section, param.name(), Words.exact(value)), base.subject());
  }

  /** For each value, its runs. */
  public List<List<SeedRun>> run(Trials trials, Work work) {
    return SeedRun.survey(values.stream().map(this::at).toList(), trials, work);
  }
}
