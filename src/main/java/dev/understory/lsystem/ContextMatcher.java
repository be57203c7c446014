package dev.understory.lsystem;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Matches rules against a word that is read from left to right. A symbol's left context is the path
 * to it from the root; its right context is what grows on from it, side branches skipped.
 */
final class ContextMatcher {
  private static final int FRAME = 2 * Rule.MAX_CONTEXT;

  private final Word word;
  private final BitSet ignored;
  private final EvaluationScope scope;

  /** For each open branch, the index and number offset of the path's modules, latest first. */
  private int[] paths = new int[16 * FRAME];

  private int top;
  private int bound;

  ContextMatcher(Word word, BitSet ignored, EvaluationScope scope) {
    this.word = word;
    this.ignored = ignored;
    this.scope = scope;
    Arrays.fill(paths, -1);
  }

  /** Moves past the module at {@code index}, whose numbers start at {@code offset}. */
  void pass(int index, int offset) {
    char module = word.modules[index];
    if (module == '[') {
      if (top + 2 * FRAME > paths.length) {
        paths = Arrays.copyOf(paths, 2 * paths.length);
      }
      System.arraycopy(paths, top, paths, top + FRAME, FRAME);
      top += FRAME;
    } else if (module == ']') {
      top -= FRAME;
    } else if (!isIgnored(module)) {
      System.arraycopy(paths, top, paths, top + 2, FRAME - 2);
      paths[top] = index;
      paths[top + 1] = offset;
    }
  }

  /** Whether the rule's pattern fits here. If so, its parameters are now in the scope. */
  boolean binds(Rule rule, int index, int offset) {
    if (word.modules[index] != rule.module()) {
      return false;
    }
    bound = 0;
    String left = rule.left();
    for (int i = 0; i < left.length(); i++) {
      int entry = top + 2 * (left.length() - 1 - i);
      if (paths[entry] < 0 || word.modules[paths[entry]] != left.charAt(i)) {
        return false;
      }
      bind(left.charAt(i), paths[entry + 1]);
    }
    bind(rule.module(), offset);
    return bindsRight(rule.right(), index + 1, offset + Word.arity(rule.module()));
  }

  private boolean bindsRight(String right, int start, int startOffset) {
    int offset = startOffset;
    int matched = 0;
    int skippedDepth = 0;
    for (int i = start; matched < right.length() && i < word.length(); i++) {
      scope.spend(1);
      char module = word.modules[i];
      char wanted = right.charAt(matched);
      if (skippedDepth > 0) {
        skippedDepth += module == '[' ? 1 : module == ']' ? -1 : 0;
      } else if (module == wanted) {
        bind(module, offset);
        matched++;
      } else if (module == '[') {
        skippedDepth = 1;
      } else if (wanted != ']' && !isIgnored(module)) {
        return false;
      }
      offset += Word.arity(module);
    }
    return matched == right.length();
  }

  private void bind(char module, int offset) {
    scope.spend(Word.arity(module));
    for (int i = 0; i < Word.arity(module); i++) {
      scope.slots[bound++] = word.numbers[offset + i];
    }
  }

  private boolean isIgnored(char module) {
    return module != ']' && ignored.get(Word.symbol(module));
  }
}
