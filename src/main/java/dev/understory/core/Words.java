package dev.understory.core;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Spells numbers and names the same way in every locale, and finds the name that was meant. */
public final class Words {
  private Words() {}

  /** The shortest plain decimal that reads back as exactly {@code value}. */
  public static String exact(double value) {
    // Double.toString changed its digits in Java 19, so search for the shortest here.
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros().toPlainString();
      }
    }
  }

  /** {@link String#format} with a decimal point, whatever the machine's locale. */
  @FormatMethod
  public static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  /** A text of at most {@code most} characters, with an ellipsis where it was cut. */
  public static String shortened(String text, int most) {
    return text.length() <= most ? text : text.substring(0, most - 1) + "…";
  }

  /** A value as users write it: {@code KEEP_LARGEST} becomes {@code keep-largest}. */
  public static String spell(Object value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : value.toString();
  }

  /** The first of the {@code known} words, not empty, that is fewest edits from {@code typed}. */
  public static String nearest(String typed, Collection<String> known) {
    String word = typed.substring(0, Math.min(64, typed.length())).toLowerCase(Locale.ROOT);
    return Collections.min(known, Comparator.comparingInt(other -> edits(word, other)));
  }

  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 2);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
