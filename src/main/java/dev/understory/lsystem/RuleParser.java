package dev.understory.lsystem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code left < symbol > right : condition -> successor : weight}. */
final class RuleParser {
  private static final Pattern ARROW = Pattern.compile("-?->|=>|[→⟶⇒]");
  private static final Pattern LAST_EQUALS = Pattern.compile("(?<![<>=!])=(?=[^=]*+$)");
  private static final Pattern COLON = Pattern.compile(":");
  private static final Pattern LESS = Pattern.compile("<");
  private static final Pattern GREATER = Pattern.compile(">");
  private static final Pattern ANYTHING = Pattern.compile("\\* *$");
  private static final Pattern NOTHING = Pattern.compile("ε *$");

  private final Map<String, Integer> slots;
  private int parameters;

  RuleParser(Map<String, Integer> constants) {
    slots = new LinkedHashMap<>(constants);
  }

  Rule rule(TextCursor line) {
    TextCursor head = line.takeUntil(ARROW);
    head = head == null ? line.takeUntil(LAST_EQUALS) : head;
    if (head == null) {
      throw line.error("expected a rule such as 'F -> FF', or a setting such as 'angle: 25'");
    }
    TextCursor guarded = head.takeUntil(COLON);
    TextCursor pattern = guarded == null ? head : guarded;
    String left = context(pattern.takeUntil(LESS), false);
    TextCursor followed = pattern.takeUntil(GREATER);
    TextCursor strict = followed == null ? pattern : followed;
    TextCursor start = strict.mark();
    String module = formals(strict);
    if (module.length() != 1 || module.equals("[") || module.equals("]")) {
      throw start.error("a rule rewrites one symbol, and no bracket; write context as A < B > C");
    }
    String right = context(followed == null ? null : pattern, true);
    Expression condition =
        guarded == null || head.take(ANYTHING) != null ? Expression.of(1) : whole(head);
    Expression weight = null;
    if (line.take("(")) {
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
      char symbol = symbol(text);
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
      char symbol = symbol(text);
      int before = parameters;
      if (text.take("(")) {
        do {
          String name = text.take(ExpressionParser.NAME);
          if (name == null) {
            throw text.error("expected a parameter's name; a chance goes last, as in A -> B : 0.3");
          }
          if (parameters == EvaluationScope.PARAMETERS) {
            throw start.error("a rule is past the limit of " + EvaluationScope.PARAMETERS + " parameters");
          }
          slots.put(name, parameters++);
        } while (text.take(","));
        text.expect(")");
      }
      modules.append(module(symbol, parameters - before, start));
    }
    return modules.toString();
  }

  private static char symbol(TextCursor text) {
    char symbol = text.peek();
    if (symbol < ' ' || symbol >> Word.SYMBOL_BITS != 0 || "(),:<>=".indexOf(symbol) >= 0) {
      throw text.error("'" + symbol + "' cannot be a symbol; use a letter or a turtle command");
    }
    return text.next();
  }

  private static char module(char symbol, int arity, TextCursor start) {
    if (arity > Word.MAX_ARITY) {
      throw start.error("a symbol is past the limit of " + Word.MAX_ARITY + " parameters");
    }
    return Word.module(symbol, arity);
  }
}
