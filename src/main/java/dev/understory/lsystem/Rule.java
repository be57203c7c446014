package dev.understory.lsystem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One production. Modules are packed as in {@link Word}. The parameters of {@code left}, {@code
 * module} and {@code right} fill a scope's slots in that order.
 *
 * @param weight its share among the weighted rules that match; null if it always applies
 */
record Rule(
    String left,
    char module,
    String right,
    Expression condition,
    @Nullable Expression weight,
    Successor successor) {
  /** The longest left or right context. */
  static final int MAX_CONTEXT = 8;

  /** Modules to write, and an expression for each of their numbers. */
  record Successor(String modules, List<Expression> numbers, String place) {
    boolean holds(char symbol) {
      return Rule.holds(modules, symbol);
    }
  }

  /** Whether it rewrites this symbol, or has it in its context. */
  boolean matches(char symbol) {
    return holds(left + module + right, symbol);
  }

  private static boolean holds(String modules, char symbol) {
    return modules.chars().anyMatch(module -> Word.symbol((char) module) == symbol);
  }

  boolean hasContext() {
    return !left.isEmpty() || !right.isEmpty();
  }
}
