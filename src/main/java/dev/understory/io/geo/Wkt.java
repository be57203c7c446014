package dev.understory.io.geo;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A node of well-known text, such as {@code UNIT["foot",0.3048]}. Version 1, version 2 and ESRI's
 * form all have this shape.
 *
 * @param values its texts and numbers, without quotes
 */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*+)\"|([^\\[\\](),\"\\s]++)(\\s*+[\\[(])?|[\\])]");
  private static final int DEEPEST = 16;

  /** A node that holds all that the text does: ESRI writes a vertical system beside the other. */
  static Wkt parse(String text) {
    return node("", TOKEN.matcher(text), 0);
  }

  private static Wkt node(String keyword, Matcher token, int depth) {
    Wkt node = new Wkt(keyword.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
    while (depth < DEEPEST && token.find() && (token.group(1) != null || token.group(2) != null)) {
      if (token.group(3) != null) {
        node.children.add(node(token.group(2), token, depth + 1));
      } else {
        node.values.add(token.group(token.group(1) != null ? 1 : 2));
      }
    }
    return node;
  }

  /** All nodes below this one whose keyword matches, outer ones first. */
  Stream<Wkt> all(String keywords) {
    return Stream.concat(
        children.stream().filter(child -> child.keyword.matches(keywords)),
        children.stream().flatMap(child -> child.all(keywords)));
  }

  Optional<Wkt> first(String keywords) {
    return all(keywords).findFirst();
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  /** The number after its name; NaN if there is none. */
  double number() {
    Double number = values.size() < 2 ? null : Doubles.tryParse(values.get(1));
    return number == null ? Double.NaN : number;
  }

  /** The size of this system's own unit, which version 2 may give on its axes; NaN for none. */
  double unit() {
    return children.stream()
        .flatMap(child -> child.keyword.equals("AXIS") ? child.children.stream() : Stream.of(child))
        .filter(child -> child.keyword.endsWith("UNIT"))
        .mapToDouble(Wkt::number)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The value of the parameter whose name matches, in any letter case. */
  double parameter(String names, double fallback) {
    return all("PARAMETER")
        .filter(parameter -> parameter.name().replace(' ', '_').matches("(?i)" + names))
        .mapToDouble(Wkt::number)
        .findFirst()
        .orElse(fallback);
  }
}
