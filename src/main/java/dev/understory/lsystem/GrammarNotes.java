package dev.understory.lsystem;

import dev.understory.core.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Collects what is allowed in a grammar, but means something else where it may have come from. */
final class GrammarNotes {
  /** More would bury the result. */
  private static final int MOST = 12;

  /** A remark too short to be told by its letters, as in {@code F // up}. */
  private static final Pattern SPACED_REMARK = Pattern.compile(" // ++\\p{L}\\p{Ll}");

  /** What the symbols that do nothing here do in other programs. */
  private static final Map<Character, String> ELSEWHERE =
      Map.of(
          '"', "in Houdini it scales the step; give F its length, as in A(l) -> F(l)A(l*0.5)",
          '\'', "in books it changes the colour; use the settings bark and foliage",
          '~',
              "in books it places a ready-made shape, and in Houdini it turns at random; use L or"
                  + " angle_jitter",
          ';', "in Houdini it scales the angle, and in cpfg it changes the colour",
          '_',
              "in Houdini it divides the step, and in L-Py it sets the width; use F(length) or"
                  + " !(width)",
          '?', "in Houdini it divides the width, and in cpfg it asks for the turtle's place",
          '{', "a polygon needs both { and }",
          '}', "a polygon needs both { and }",
          '.', "it marks a corner only between { and }");

  /** Letters are commands in Houdini, but in other files they are most often the grammar's own. */
  private static final Map<Character, String> IN_HOUDINI =
      Map.of(
          'J', "in Houdini it places a leaf; use L",
          'K', "in Houdini it places a leaf; use L",
          'M', "in Houdini it places a leaf; use L",
          'H', "in Houdini it draws half a step; use F(0.5)",
          'h', "in Houdini it moves half a step; use f(0.5)",
          'T', "in Houdini it applies gravity; use the setting tropism");

  private final String source;
  private final List<String> notes = new ArrayList<>();

  GrammarNotes(String source) {
    this.source = source;
  }

  void add(int line, String remark) {
    add(source + ":" + line, remark);
  }

  private void add(String place, String remark) {
    if (notes.size() < MOST) {
      notes.add(place + ": " + remark + ".");
    }
  }

  /**
   * Notes words that were read as symbols, letter by letter or whole, with {@code //} before them.
   */
  void checkForProse(TextCursor text, Comments comments, Alphabet alphabet) {
    String symbols = text.rest().split(":", -1)[0];
    String unknown = alphabet.withoutWords(symbols);
    int slashes = unknown.indexOf("//");
    String remark = slashes < 0 ? "" : comments.prose(unknown.substring(slashes));
    String prose = comments.prose(unknown);
    if (!remark.isEmpty() || SPACED_REMARK.matcher(unknown).find()) {
      add(
          text.place(),
          "// is two rolls here, and what follows it is read as symbols; start a comment with #");
    } else if (!prose.isEmpty()) {
      add(
          text.place(),
          "no rule rewrites '"
              + Words.shortened(prose, 24)
              + "', so each of its letters is a symbol");
    }
  }

  /** All notes on a grammar that has been read. */
  List<String> complete(GrammarParser grammar) {
    noteIdleRules(grammar.rules);
    BitSet rewritten = new BitSet();
    BitSet settled = new BitSet();
    for (Rule rule : grammar.rules) {
      rewritten.set(Word.symbol(rule.module()));
      (rule.left() + rule.right())
          .chars()
          .forEach(module -> rewritten.set(Word.symbol((char) module)));
    }
    settled.or(grammar.drawn);
    if (grammar.hasPolygons()) {
      "{.}G".chars().forEach(settled::set);
    }
    for (Rule.Successor successor : grammar.successors().toList()) {
      for (int i = 0; i < successor.modules().length(); i++) {
        char symbol = Word.symbol(successor.modules().charAt(i));
        if (!settled.get(symbol)) {
          settled.set(symbol);
          String use = otherUse(symbol, rewritten.get(symbol), grammar);
          if (!use.isEmpty()) {
            add(successor.place(), grammar.alphabet.name(symbol) + " does nothing here: " + use);
          }
        }
      }
    }
    if (!grammar.uses('L')
        && !grammar.hasPolygons()
        && grammar.drawn.stream().noneMatch(symbol -> grammar.uses((char) symbol))) {
      add(source, "no symbol draws; use F, or name those that do, as in 'draw: AB'");
    }
    return List.copyOf(notes);
  }

  private static String otherUse(char symbol, boolean rewritten, GrammarParser grammar) {
    if (symbol == 'G' && !grammar.drawGiven) {
      return "in books it draws as F does; for that, add 'draw: FG'";
    }
    if (rewritten) {
      return "";
    }
    if (grammar.alphabet.name(symbol).length() > 1) {
      return "no rule rewrites this word; L is a leaf, and # starts a comment";
    }
    return (grammar.houdini && IN_HOUDINI.containsKey(symbol) ? IN_HOUDINI : ELSEWHERE)
        .getOrDefault(symbol, "");
  }

  /** Rules that were meant as choices are idle if their weights were lost or misread. */
  private void noteIdleRules(List<Rule> rules) {
    Map<List<Object>, Rule> firsts = new HashMap<>();
    Set<List<Object>> noted = new HashSet<>();
    for (Rule rule : rules) {
      List<Object> pattern = List.of(rule.left(), rule.module(), rule.right());
      Rule first = firsts.putIfAbsent(pattern, rule);
      if (first != null
          && first.weight() == null
          && first.condition().equals(Expression.ALWAYS)
          && noted.add(pattern)) {
        add(
            rule.successor().place(),
            "this rule is never used, since an earlier one always applies; to choose among them,"
                + " end each with a weight, as in ': 0.5'");
      }
    }
  }
}
