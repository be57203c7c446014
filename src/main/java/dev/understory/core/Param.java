package dev.understory.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * The one declaration of a parameter: its name, unit, range, default and a line of help. Level
 * files, {@code --set}, panels and the reference page are all driven by it.
 *
 * @param <T> the type of its values
 */
public sealed interface Param<T> {
  /** The key in a level file, in {@code snake_case}. */
  String name();

  /** One line, without a full stop. */
  String help();

  /** The default. */
  T fallback();

  /** The legal values in words, such as "0 to 90 degrees". */
  String range();

  /**
   * Reads a value as a user writes it.
   *
   * @throws BadInputException if it is of the wrong kind or out of range
   */
  T parse(String text);

  /** Writes a value so that {@link #parse} gives it back. */
  default String format(T value) {
    return Words.spell(value);
  }

  /** The default, as a user writes it. */
  default String fallbackText() {
    return format(fallback());
  }

  /** A number from {@code min} to {@code max}; the unit may be empty. */
  static Real real(String name, String unit, double min, double max, double fallback, String help) {
    return new Real(name, unit, min, max, fallback, help);
  }

  /** A whole number from {@code min} to {@code max}; the unit may be empty. */
  static Whole whole(String name, String unit, int min, int max, int fallback, String help) {
    return new Whole(name, unit, min, max, fallback, help);
  }

  /** One constant of an enum, spelt in lower case with hyphens. */
  static <E extends Enum<E>> Choice<E> choice(String name, E fallback, String help) {
    return new Choice<>(
        name, List.of(fallback.getDeclaringClass().getEnumConstants()), fallback, help);
  }

  /** A number in a closed range. */
  record Real(String name, String unit, double min, double max, Double fallback, String help)
      implements Param<Double> {
    @Override
    public String range() {
      return span(min, max, unit);
    }

    @Override
    public Double parse(String text) {
      return number(this, text, min, max);
    }

    @Override
    public String format(Double value) {
      return Words.exact(value);
    }
  }

  /** A whole number in a closed range. */
  record Whole(String name, String unit, int min, int max, Integer fallback, String help)
      implements Param<Integer> {
    @Override
    public String range() {
      return span(min, max, unit);
    }

    @Override
    public Integer parse(String text) {
      double value = number(this, text, min, max);
      if (value != Math.rint(value)) {
        throw refusal(this, text, "is not a whole number");
      }
      return (int) value;
    }
  }

  /**
   * A number in a closed range, or by default {@code auto} (empty), which the program works out.
   */
  record Auto(String name, String unit, double min, double max, String help)
      implements Param<OptionalDouble> {
    @Override
    public OptionalDouble fallback() {
      return OptionalDouble.empty();
    }

    @Override
    public String range() {
      return span(min, max, unit) + ", or auto";
    }

    @Override
    public OptionalDouble parse(String text) {
      return text.strip().equalsIgnoreCase("auto")
          ? OptionalDouble.empty()
          : OptionalDouble.of(number(this, text, min, max));
    }

    @Override
    public String format(OptionalDouble value) {
      return value.isPresent() ? Words.exact(value.getAsDouble()) : "auto";
    }
  }

  /**
   * One number in a closed range for each of its {@code parts}, written as in {@code [10, 20]}; or
   * by default the word {@code absent}, which gives an empty list.
   */
  record Numbers(
      String name,
      List<String> parts,
      String unit,
      double min,
      double max,
      String absent,
      String help)
      implements Param<List<Double>> {
    @Override
    public List<Double> fallback() {
      return List.of();
    }

    @Override
    public String range() {
      return "[" + String.join(", ", parts) + "], each " + span(min, max, unit) + ", or " + absent;
    }

    @Override
    public List<Double> parse(String text) {
      if (text.strip().equalsIgnoreCase(absent)) {
        return List.of();
      }
      String[] numbers = text.strip().replaceAll("^\\[|]$", "").split(",", -1);
      if (numbers.length != parts.size()) {
        throw refusal(this, text, "is not " + parts.size() + " numbers");
      }
      return Arrays.stream(numbers).map(one -> number(this, one.strip(), min, max)).toList();
    }

    @Override
    public String format(List<Double> numbers) {
      return numbers.isEmpty()
          ? absent
          : numbers.stream().map(Words::exact).collect(Collectors.joining(", ", "[", "]"));
    }
  }

  /** On or off. */
  record Flag(String name, Boolean fallback, String help) implements Param<Boolean> {
    @Override
    public String range() {
      return "true or false";
    }

    @Override
    public Boolean parse(String text) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true" -> true;
        case "false" -> false;
        default -> throw refusal(this, text, "is not a truth value");
      };
    }
  }

  /**
   * One of a few named options.
   *
   * @param <T> the options' type
   */
  record Choice<T>(String name, List<T> options, T fallback, String help) implements Param<T> {
    @Override
    public String range() {
      return options.stream().map(this::format).collect(Collectors.joining(", "));
    }

    @Override
    public T parse(String text) {
      return options.stream()
          .filter(option -> format(option).equalsIgnoreCase(text.strip()))
          .findFirst()
          .orElseThrow(() -> refusal(this, text, "is not one of the choices"));
    }
  }

  /** The path of a file, empty for none. In a level file it is relative to that file. */
  record File(String name, String help) implements Param<String> {
    @Override
    public String fallback() {
      return "";
    }

    @Override
    public String range() {
      return "a path";
    }

    @Override
    public String parse(String text) {
      return text;
    }
  }

  /** One or more names of shipped things or paths of files, parted by commas or one to a line. */
  record Names(String name, List<String> fallback, String help) implements Param<List<String>> {
    @Override
    public String range() {
      return "a list of names or paths";
    }

    @Override
    public List<String> parse(String text) {
      List<String> names =
          Arrays.stream(text.split(text.contains("\n") ? "\n" : ","))
              .map(String::strip)
              .filter(one -> !one.isEmpty())
              .toList();
      if (names.isEmpty() || names.size() > 64) {
        throw new BadInputException(name + " holds " + names.size() + " names; it takes 1 to 64");
      }
      return names;
    }

    @Override
    public String format(List<String> names) {
      return names.stream().anyMatch(one -> one.contains(","))
          ? String.join("\n", names) + "\n"
          : String.join(", ", names);
    }
  }

  private static String span(double min, double max, String unit) {
    return (Words.exact(min) + " to " + Words.exact(max) + " " + unit).strip();
  }

  private static double number(Param<?> param, String text, double min, double max) {
    if (text.length() > Limits.NUMBER_CHARACTERS) {
      throw refusal(param, Words.shortened(text, 20), "is too long for a number");
    }
    double value;
    try {
      value = new BigDecimal(text.strip().replace('\u2212', '-')).doubleValue();
    } catch (NumberFormatException e) {
      String hint = text.contains(",") ? " (write a decimal point, and no commas)" : "";
      throw refusal(param, text, "is not a number" + hint);
    }
    if (value < min || value > max) {
      throw refusal(param, text, "is out of range");
    }
    return value;
  }

  private static BadInputException refusal(Param<?> param, String text, String fault) {
    return new BadInputException(
        param.name() + " = " + text + " " + fault + "; it takes " + param.range());
  }
}
