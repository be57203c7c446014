package dev.understory.lsystem;

import dev.understory.core.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one expression by recursive descent, with the usual precedence. Angles are in degrees. */
final class ExpressionParser {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  static final Pattern NUMBER = Pattern.compile("(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");

  /** Bounds the depth of recursion, both here and when the expression is worked out. */
  private static final int MAX_TERMS = 200;

  /** A power or a function takes about as long as so many plain terms. */
  private static final int CALL_EFFORT = 10;

  private static final String FUNCTIONS = "abs cos exp floor max min mix rand sin sqrt";

  /** From the loosest binding to the tightest; a token comes before its own prefixes. */
  private static final List<List<Operator>> OPERATORS =
      List.of(
          List.of(test("||", (a, b) -> a != 0 || b != 0), test("|", (a, b) -> a != 0 || b != 0)),
          List.of(test("&&", (a, b) -> a != 0 && b != 0), test("&", (a, b) -> a != 0 && b != 0)),
          List.of(
              test("<=", (a, b) -> a <= b),
              test("≤", (a, b) -> a <= b),
              test(">=", (a, b) -> a >= b),
              test("≥", (a, b) -> a >= b),
              test("==", (a, b) -> a == b),
              test("=", (a, b) -> a == b),
              test("!=", (a, b) -> a != b),
              test("≠", (a, b) -> a != b),
              test("<", (a, b) -> a < b),
              test(">", (a, b) -> a > b)),
          List.of(new Operator("+", Double::sum), new Operator("-", (a, b) -> a - b)),
          List.of(
              new Operator("*", (a, b) -> a * b),
              new Operator("/", (a, b) -> a / b),
              new Operator("%", (a, b) -> a % b)));

  private record Operator(String token, DoubleBinaryOperator function) {}

  private interface Comparison {
    boolean holds(double a, double b);
  }

  private final TextCursor cursor;
  private final Map<String, Integer> slots;
  private int terms;
  private int calls;

  private ExpressionParser(TextCursor cursor, Map<String, Integer> slots) {
    this.cursor = cursor;
    this.slots = slots;
  }

  /** Reads an expression, or a range {@code low..high} that is drawn from at each use. */
  static Expression read(TextCursor cursor, Map<String, Integer> slots) {
    ExpressionParser parser = new ExpressionParser(cursor, slots);
    Expression low = parser.binary(0);
    return parser.metered(cursor.take("..") ? range(low, parser.binary(0)) : low);
  }

  /** Like {@link #read}, but both ends of a range are whole numbers that can be drawn. */
  static Expression readCount(TextCursor cursor, Map<String, Integer> slots) {
    ExpressionParser parser = new ExpressionParser(cursor, slots);
    Expression low = parser.binary(0);
    if (!cursor.take("..")) {
      return low;
    }
    Expression high = parser.binary(0);
    return range(low, scope -> high.value(scope) + 1);
  }

  private Expression metered(Expression expression) {
    int effort = terms + CALL_EFFORT * calls;
    return scope -> {
      scope.spend(effort);
      return expression.value(scope);
    };
  }

  private static Expression range(Expression low, Expression high) {
    return scope -> scope.between(low.value(scope), high.value(scope));
  }

  private static Operator test(String token, Comparison comparison) {
    return new Operator(token, (a, b) -> comparison.holds(a, b) ? 1 : 0);
  }

  private Expression binary(int level) {
    if (level == OPERATORS.size()) {
      return unary();
    }
    Expression left = binary(level + 1);
    for (Operator next = operator(level); next != null; next = operator(level)) {
      left = apply(next.function(), left, binary(level + 1));
    }
    return left;
  }

  private @Nullable Operator operator(int level) {
    for (Operator operator : OPERATORS.get(level)) {
      if (cursor.take(operator.token())) {
        return operator;
      }
    }
    return null;
  }

  private Expression unary() {
    if (++terms > MAX_TERMS) {
      throw cursor.error(
          "an expression is past the limit of " + MAX_TERMS + " terms; name parts with 'define'");
    }
    if (cursor.take("-")) {
      return apply(a -> -a, unary());
    }
    if (cursor.take("!")) {
      return apply(a -> a == 0 ? 1 : 0, unary());
    }
    Expression base = atom();
    if (!cursor.take("^")) {
      return base;
    }
    calls++;
    return apply(StrictMath::pow, base, unary());
  }

  private Expression atom() {
    if (cursor.take("(")) {
      Expression inner = binary(0);
      cursor.expect(")");
      return inner;
    }
    String number = cursor.take(NUMBER);
    if (number != null) {
      cursor.take("°");
      return Expression.of(Double.parseDouble(number));
    }
    TextCursor start = cursor.mark();
    String name = cursor.take(NAME);
    if (name == null) {
      throw cursor.error("expected a number, a name or '('");
    }
    if (cursor.take("(")) {
      return call(name, start);
    }
    Integer found = slots.get(name);
    if (found == null) {
      throw start.error(
          Words.format(
              "'%s' is no parameter, nor a constant defined above; did you mean '%s'?",
              name, Words.nearest(name, slots.keySet())));
    }
    int slot = found;
    return scope -> scope.slots[slot];
  }

  private Expression call(String name, TextCursor start) {
    calls++;
    List<Expression> given = new ArrayList<>();
    do {
      given.add(binary(0));
    } while (cursor.take(","));
    cursor.expect(")");
    Expression first = given.get(0);
    return switch (name + "/" + given.size()) {
      case "abs/1" -> apply(Math::abs, first);
      case "cos/1" -> apply(a -> StrictMath.cos(Math.toRadians(a)), first);
      case "sin/1" -> apply(a -> StrictMath.sin(Math.toRadians(a)), first);
      case "exp/1" -> apply(StrictMath::exp, first);
      case "floor/1" -> apply(Math::floor, first);
      case "sqrt/1" -> apply(Math::sqrt, first);
      case "max/2" -> apply(Math::max, first, given.get(1));
      case "min/2" -> apply(Math::min, first, given.get(1));
      case "rand/2" -> range(first, given.get(1));
      case "mix/3" -> mix(first, given.get(1), given.get(2));
      default ->
          throw start.error(
              Words.format(
                  "there is no function '%s' of %d values; there are %s",
                  name, given.size(), FUNCTIONS));
    };
  }

  private static Expression mix(Expression from, Expression to, Expression share) {
    return scope -> {
      double start = from.value(scope);
      return start + (to.value(scope) - start) * share.value(scope);
    };
  }

  private static Expression apply(DoubleUnaryOperator function, Expression a) {
    return scope -> function.applyAsDouble(a.value(scope));
  }

  private static Expression apply(DoubleBinaryOperator function, Expression a, Expression b) {
    return scope -> function.applyAsDouble(a.value(scope), b.value(scope));
  }
}
