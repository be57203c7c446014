package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a word in parallel. Each step reads the word twice: once to measure the next word, so
 * that a limit is met before anything is allocated, and once to write it.
 */
final class Derivation {
  /** With the limit on symbols, this keeps two words within 160 MB. */
  private static final int MAX_NUMBERS = Limits.WORD_SYMBOLS / 2;

  private static final Rule[] NO_RULES = {};

  private final Grammar grammar;
  private final EvaluationScope scope;
  private final double skip;
  private final Rule[][] rulesBySymbol = new Rule[1 << Word.SYMBOL_BITS][];
  private final boolean contextual;

  private int lastChange;

  Derivation(Grammar grammar, EvaluationScope scope) {
    this.grammar = grammar;
    this.scope = scope;
    skip = grammar.value(Setting.SKIP, scope);
    contextual = grammar.rules.stream().anyMatch(Rule::hasContext);
    Arrays.fill(rulesBySymbol, NO_RULES);
    grammar.rules.stream()
        .sorted(Comparator.comparing(rule -> !rule.hasContext()))
        .collect(Collectors.groupingBy(rule -> Word.symbol(rule.module())))
        .forEach((symbol, rules) -> rulesBySymbol[symbol] = rules.toArray(NO_RULES));
  }

  Word run(int iterations) {
    Rule.Successor axiom = grammar.axiom;
    Word word =
        new Word(
            new char[axiom.modules().length()],
            new float[axiom.numbers().size()],
            grammar.alphabet);
    scope.moveTo(0, 0);
    write(axiom, word, 0, 0);
    checkDepth(word, 0);
    for (int step = 1; step <= iterations; step++) {
      Size size = rewrite(word, step, null);
      if (!size.live()) {
        break;
      }
      Word next = new Word(new char[size.modules()], new float[size.numbers()], grammar.alphabet);
      rewrite(word, step, next);
      word = next;
      checkDepth(word, step);
    }
    return word;
  }

  /** The last step so far in which a rule was applied, or 0. */
  int lastChange() {
    return lastChange;
  }

  /** A word's size, and whether any symbol of the word before it had a rule. */
  private record Size(int modules, int numbers, boolean live) {}

  private Size rewrite(Word word, int step, @Nullable Word out) {
    ContextMatcher context = new ContextMatcher(word, grammar.ignored, scope);
    int modules = 0;
    int numbers = 0;
    int offset = 0;
    boolean live = false;
    for (int i = 0; i < word.length(); i++) {
      char module = word.modules[i];
      int arity = Word.arity(module);
      Rule[] rules = rulesBySymbol[Word.symbol(module)];
      Rule rule = null;
      if (rules.length > 0) {
        live = true;
        scope.moveTo(step, i);
        rule = skip > 0 && scope.random() < skip ? null : choose(rules, context, i, offset);
      }
      if (out != null && rule != null) {
        write(rule.successor(), out, modules, numbers);
        lastChange = step;
      } else if (out != null) {
        out.modules[modules] = module;
        System.arraycopy(word.numbers, offset, out.numbers, numbers, arity);
      }
      modules += rule == null ? 1 : rule.successor().modules().length();
      numbers += rule == null ? arity : rule.successor().numbers().size();
      scope.spend(1 + rules.length);
      checkLimits(modules, numbers, step);
      if (contextual) {
        context.pass(i, offset);
      }
      offset += arity;
    }
    return new Size(modules, numbers, live);
  }

  /** The first plain rule that matches, or a draw among the weighted ones; context goes first. */
  private @Nullable Rule choose(Rule[] rules, ContextMatcher context, int index, int offset) {
    Rule chosen = null;
    double total = 0;
    for (Rule rule : rules) {
      if (chosen != null && chosen.hasContext() && !rule.hasContext()) {
        break;
      }
      if (!context.binds(rule, index, offset) || rule.condition().value(scope) == 0) {
        continue;
      }
      Expression weight = rule.weight();
      if (weight == null && chosen == null) {
        return rule;
      }
      double share = weight == null ? 0 : weight.value(scope);
      if (share > 0) {
        total += share;
        chosen = scope.random() * total < share ? rule : chosen;
      }
    }
    // Rules that were tried after the chosen one have overwritten its parameters.
    return chosen != null && context.binds(chosen, index, offset) ? chosen : null;
  }

  private void write(Rule.Successor successor, Word out, int module, int number) {
    successor.modules().getChars(0, successor.modules().length(), out.modules, module);
    for (int i = 0; i < successor.numbers().size(); i++) {
      float value = (float) successor.numbers().get(i).value(scope);
      if (!Float.isFinite(value)) {
        throw new BadInputException(
                "a parameter came out as " + value + "; guard the rule with a condition")
            .at(successor.place());
      }
      out.numbers[number + i] = value;
    }
  }

  private void checkLimits(int modules, int numbers, int step) {
    if (modules > Limits.WORD_SYMBOLS) {
      throw past(step, Limits.WORD_SYMBOLS, "symbols");
    }
    if (numbers > MAX_NUMBERS) {
      throw past(step, MAX_NUMBERS, "parameters");
    }
    if (scope.exhausted()) {
      throw past(step, EvaluationScope.MAX_EFFORT, "symbols, rules and terms looked at");
    }
  }

  private void checkDepth(Word word, int step) {
    int depth = 0;
    for (char module : word.modules) {
      depth += module == '[' ? 1 : module == ']' ? -1 : 0;
      if (depth > Limits.BRACKET_DEPTH) {
        throw past(step, Limits.BRACKET_DEPTH, "nested brackets");
      }
    }
  }

  private BadInputException past(int step, long limit, String what) {
    return new BadInputException(
            Words.format(
                "iteration %d is past the limit of %,d %s; use fewer iterations or shorter rules",
                step, limit, what))
        .at(grammar.source);
  }
}
