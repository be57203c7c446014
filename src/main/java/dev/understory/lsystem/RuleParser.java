package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code left < symbol > right : condition -> successor : weight}. */
final class RuleParser {
  private static final Pattern LAST_EQUALS = Pattern.compile("(?<![<>=!])=(?=[^=]*+$)");
  private static final Pattern COLON = Pattern.compile(":");
  private static final Pattern LESS = Pattern.compile("<");
  private static final Pattern GREATER = Pattern.compile(">");
  private static final Pattern ANYTHING = Pattern.compile("\\* *$");
  private static final Pattern NOTHING = Pattern.compile("ε *$");

  /** Where a weight begins that was copied from above the arrow, as in {@code F .33→}. */
  private static final Pattern WEIGHT_BEFORE_ARROW =
      Pattern.compile("(?<=[\\p{L}\\d)\\]] {1,40}|[\\p{L})])(?=0?\\.\\d++ *+$)");

  /**
   * The same for the forms that could be part of a condition: {@code F (1/3) →}, {@code F -0.3->}.
   */
  private static final Pattern WEIGHT_AFTER_SYMBOL =
      Pattern.compile(
          "(?<=[^ ])(?=( *+-?\\( *+\\d*+[./]\\d++ *+\\)| *+-0?\\.\\d++|"
              + " ++\\d*+([./]\\d++)?(?<=\\d)) *+$)");

  private static final Pattern FRACTION = Pattern.compile("0?\\.\\d++");
  private static final Pattern MARK = Pattern.compile("[<>:]");

  private final Alphabet alphabet;
  private final Map<String, Integer> slots;
  private int parameters;

  RuleParser(Map<String, Integer> constants, Alphabet alphabet) {
    this.alphabet = alphabet;
    slots = new LinkedHashMap<>(constants);
  }

  /**
   * A rule's text, cut at its marks.
   *
   * @param weight the one that stands before the arrow
   * @param body all that follows the arrow
   */
  record Parts(
      @Nullable TextCursor left,
      TextCursor symbol,
      @Nullable TextCursor right,
      @Nullable TextCursor condition,
      @Nullable TextCursor weight,
      TextCursor body) {
    static Parts of(TextCursor rule) {
      TextCursor body = rule.mark();
      TextCursor head = body.takeUntil(Statement.ARROW);
      head = head == null ? body.takeUntil(LAST_EQUALS) : head;
      if (head == null) {
        throw noRule(body);
      }
      head.peek();
      TextCursor unweighted = head.contains(MARK) ? null : head.takeUntil(WEIGHT_AFTER_SYMBOL);
      unweighted = unweighted == null ? head.takeUntil(WEIGHT_BEFORE_ARROW) : unweighted;
      TextCursor weight = unweighted == null ? null : head;
      head = unweighted == null ? head : unweighted;
      TextCursor guarded = head.takeUntil(COLON);
      TextCursor pattern = guarded == null ? head : guarded;
      TextCursor left = pattern.takeUntil(LESS);
      TextCursor followed = pattern.takeUntil(GREATER);
      return new Parts(
          left,
          followed == null ? pattern : followed,
          followed == null ? null : pattern,
          guarded == null ? null : head,
          weight,
          body);
    }

    /** What is rewritten, with its context, in one spelling. */
    String pattern() {
      return Stream.of(left, symbol, right)
          .map(part -> part == null ? "" : part.rest().replace(" ", ""))
          .collect(Collectors.joining(" "));
    }

    /** Whether a number such as .33 follows the arrow, which is a weight or else three symbols. */
    boolean startsWithFraction() {
      return weight == null && body.startsWith(FRACTION) && !body.contains(COLON);
    }
  }

  static BadInputException noRule(TextCursor line) {
    return line.error("expected a rule such as 'F -> FF', or a setting such as 'angle: 25'");
  }

  /** Reads a rule; {@code fractionIsWeight} says how to take a number that follows the arrow. */
  Rule rule(Parts parts, boolean fractionIsWeight) {
    String left = context(parts.left(), false);
    TextCursor start = parts.symbol().mark();
    String module = formals(parts.symbol());
    if (module.length() != 1 || module.equals("[") || module.equals("]")) {
      throw start.error(
          "a rule rewrites one symbol or a word such as bud, and no bracket; write context as"
              + " A < B > C");
    }
    String right = context(parts.right(), true);
    TextCursor guard = parts.condition();
    Expression condition =
        guard == null || guard.take(ANYTHING) != null ? Expression.ALWAYS : whole(guard);
    Expression weight = null;
    TextCursor line = parts.body();
    TextCursor before = parts.weight();
    if (before != null) {
      before.take("-");
      weight = whole(before);
    } else if (fractionIsWeight) {
      weight = Expression.of(Double.parseDouble(line.take(FRACTION)));
    } else if (line.take("(")) {
      weight = ExpressionParser.read(line, slots);
      line.expect(")");
    }
    TextCursor weighted = line.takeUntil(COLON);
    Rule.Successor successor = successor(weighted == null ? line : weighted);
    weight = weighted == null ? weight : whole(line);
    return new Rule(left, module.charAt(0), right, condition, weight, successor);
  }

  Rule.Successor successor(TextCursor text) {
    String place = text.place();
    StringBuilder modules = new StringBuilder();
    List<Expression> numbers = new ArrayList<>();
    Deque<TextCursor> open = new ArrayDeque<>();
    text.take(NOTHING);
    while (!text.done()) {
      TextCursor start = text.mark();
      char symbol = alphabet.take(text);
      int before = numbers.size();
      if (symbol == '[') {
        open.push(start);
      } else if (symbol == ']') {
        if (open.poll() == null) {
          throw start.error("this ']' closes no branch; add a '[' before it");
        }
      } else if (text.take("(")) {
        do {
          numbers.add(ExpressionParser.read(text, slots));
        } while (text.take(","));
        text.expect(")");
      }
      modules.append(module(symbol, numbers.size() - before, start));
    }
    if (!open.isEmpty()) {
      throw open.pop().error("this '[' is never closed; add a ']'");
    }
    return new Rule.Successor(modules.toString(), List.copyOf(numbers), place);
  }

  private Expression whole(TextCursor text) {
    Expression expression = ExpressionParser.read(text, slots);
    text.expectEnd();
    return expression;
  }

  private String context(@Nullable TextCursor text, boolean mayBranch) {
    if (text == null || text.take(ANYTHING) != null) {
      return "";
    }
    TextCursor start = text.mark();
    String modules = formals(text);
    if (modules.isEmpty() || modules.length() > Rule.MAX_CONTEXT) {
      throw start.error("a context has 1 to " + Rule.MAX_CONTEXT + " symbols, or is * for any");
    }
    if (!mayBranch && (modules.contains("[") || modules.contains("]"))) {
      throw start.error("a left context is the path from the root; remove its brackets");
    }
    return modules;
  }

  private String formals(TextCursor text) {
    StringBuilder modules = new StringBuilder();
    while (!text.done()) {
      TextCursor start = text.mark();
      char symbol = alphabet.take(text);
      int before = parameters;
      if (text.take("(")) {
        do {
          String name = text.take(ExpressionParser.NAME);
          if (name == null) {
            throw text.error("expected a parameter's name; a chance goes last, as in A -> B : 0.3");
          }
          if (parameters == EvaluationScope.PARAMETERS) {
            throw start.error(
                "a rule is past the limit of " + EvaluationScope.PARAMETERS + " parameters");
          }
          slots.put(name, parameters++);
        } while (text.take(","));
        text.expect(")");
      }
      modules.append(module(symbol, parameters - before, start));
    }
    return modules.toString();
  }

  private static char module(char symbol, int arity, TextCursor start) {
    if (arity > Word.MAX_ARITY) {
      throw start.error("a symbol is past the limit of " + Word.MAX_ARITY + " parameters");
    }
    return Word.module(symbol, arity);
  }
}
