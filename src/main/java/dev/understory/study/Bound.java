package dev.understory.study;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a figure must be: over, under, at least, at most or exactly some number. */
public record Bound(Metric figure, Relation relation, double limit) {
  private static final Pattern FORM =
      Pattern.compile("\\s*([\\w-]+)\\s*(>=|<=|>|<|=)\\s*(-?\\d*\\.?\\d+)\\s*%?\\s*");

  /** How a figure must stand to its limit. */
  public enum Relation {
    OVER(">"),
    AT_LEAST(">="),
    EXACTLY("="),
    AT_MOST("<="),
    UNDER("<");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }

    public String words() {
      return Words.spell(this).replace('-', ' ');
    }
  }

  /**
   * Reads one such as {@code loops>=5}.
   *
   * @throws BadInputException if it has another form, or names none of these figures
   */
  public static Bound parse(String text, List<Metric> figures) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new BadInputException(
          "--where "
              + text
              + ": write a figure, one of > >= = <= <, and a number, in quotes: \"floor>55\"");
    }
    List<String> keys = figures.stream().map(Metric::key).toList();
    int index = keys.indexOf(form.group(1).toLowerCase(Locale.ROOT).replace('-', '_'));
    if (index < 0) {
      throw new BadInputException(
          Words.format(
              "--where %s: this level has no figure %s; it has %s",
              text, form.group(1), String.join(", ", keys)));
    }
    Relation relation =
        Arrays.stream(Relation.values())
            .filter(one -> one.sign.equals(form.group(2)))
            .findFirst()
            .orElseThrow();
    return new Bound(figures.get(index), relation, Double.parseDouble(form.group(3)));
  }

  /** A run that lacks the figure does not meet it. */
  boolean isMetBy(SeedRun run) {
    double value = run.get(figure);
    return switch (relation) {
      case OVER -> value > limit;
      case AT_LEAST -> value >= limit;
      case EXACTLY -> value == limit;
      case AT_MOST -> value <= limit;
      case UNDER -> value < limit;
    };
  }

  @Override
  public String toString() {
    return figure.key() + relation.sign + Words.exact(limit);
  }
}
