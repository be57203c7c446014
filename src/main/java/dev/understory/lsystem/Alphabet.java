package dev.understory.lsystem;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The symbols of one grammar. A symbol is one character, unless some rule rewrites a word such as
 * {@code bud} or {@code Fl}. A word is then stored as a character that the grammar does not use.
 */
final class Alphabet {
  private static final int MAX_WORDS = 200;
  private static final Pattern PREDECESSOR =
      Pattern.compile("(\\p{L}[\\p{Ll}\\d_]{1,40}+(\\p{Lu}\\p{Ll}{1,40}+){0,4}+) *+(\\(.*)?");
  private static final String SUBSCRIPTED_F = "F_?[a-eg-z](?![a-z])";

  /** Among words, this is one more, though no rule rewrites it. Split up, its f would move. */
  private static final String OTHER_WORD = "(?!f++(?![a-z]))(?!F)[A-Za-z][a-z]{2,40}+";

  private final BitSet taken;
  private final Map<String, Character> codes = new HashMap<>();
  private final String[] names = new String[1 << Word.SYMBOL_BITS];
  private final @Nullable Pattern word;

  /** {@code predecessors} are what the rules of this {@code text} rewrite, as written. */
  Alphabet(String text, List<String> predecessors) {
    taken = text.chars().collect(BitSet::new, BitSet::set, BitSet::or);
    List<String> words =
        predecessors.stream()
            .map(PREDECESSOR::matcher)
            .filter(Matcher::matches)
            .map(found -> found.group(1))
            .distinct()
            .limit(MAX_WORDS + 1)
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    String known = String.join("|", words);
    Stream<String> others =
        Stream.of(
            words.stream().anyMatch(one -> one.matches(SUBSCRIPTED_F)) ? SUBSCRIPTED_F : "",
            words.stream().anyMatch(one -> one.length() > 2)
                ? "(?!.(" + known + "))" + OTHER_WORD
                : "");
    word =
        words.isEmpty()
            ? null
            : Pattern.compile(
                Stream.concat(Stream.of(known), others)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("|")));
  }

  /** Reads the next symbol. */
  char take(TextCursor text) {
    TextCursor start = text.mark();
    String name = word == null ? null : text.take(word);
    if (name != null) {
      return code(name, start);
    }
    char symbol = text.peek();
    if (symbol < ' ' || symbol >= names.length || "(),:<>=".indexOf(symbol) >= 0) {
      String whole = Character.toString(text.done() ? ' ' : text.rest().codePointAt(0));
      throw text.error("'" + whole + "' cannot be a symbol; use a letter or a turtle command");
    }
    return text.next();
  }

  /** Reads a list of symbols to its end. Whatever parts them does no harm. */
  BitSet takeAll(TextCursor text) {
    BitSet symbols = new BitSet();
    while (!text.done()) {
      symbols.set(word != null && text.startsWith(word) ? take(text) : text.next());
    }
    return symbols;
  }

  String name(char symbol) {
    return names[symbol] == null ? String.valueOf(symbol) : names[symbol];
  }

  /** A text with a blank for each of the words in it. */
  String withoutWords(String text) {
    return word == null ? text : word.matcher(text).replaceAll(" ");
  }

  /** The words such as {@code Fl} and {@code Fr}, which books print for kinds of {@code F}. */
  BitSet subscriptedF() {
    BitSet symbols = new BitSet();
    codes.forEach((name, code) -> symbols.set(code, name.matches("F_?[a-z\\d]")));
    return symbols;
  }

  private char code(String name, TextCursor place) {
    Character known = codes.get(name);
    if (known != null) {
      return known;
    }
    int free = taken.previousClearBit(names.length - 1);
    if (codes.size() == MAX_WORDS || free < 128) {
      throw place.error("the grammar is past the limit of " + MAX_WORDS + " words as symbols");
    }
    taken.set(free);
    names[free] = name;
    codes.put(name, (char) free);
    return (char) free;
  }
}
