package dev.understory.lsystem;

import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blanks out a grammar's comments line by line, so that columns stay true.
 *
 * <p>A slash and a star are also turtle commands. So among symbols they open a comment only before
 * prose: a run of letters of which some are neither commands nor rewritten by any rule.
 */
final class Comments {
  private static final Pattern OPENING = Pattern.compile("#(?!define\\b|ignore\\b)|/[*/]|[():]");
  private static final Pattern BLOCK_MARK = Pattern.compile("/\\*|\\*/");
  private static final Pattern LETTERS = Pattern.compile("\\p{L}\\p{Ll}{2,}+");
  private static final Pattern NO_SYMBOL = Pattern.compile("[,<>=→]");
  private static final Pattern MEANINGFUL =
      Pattern.compile(
          "(?<!\\p{L})\\p{Ll}(?= *+(\\([^()]{0,200}+\\))? *+(-?->|[=→⟶⇒:<>]))|(?<=[dD]raw).*");

  /** Rolls that begin a left context, or the rest of a wrapped rule. */
  private static final Pattern LEADING_ROLLS =
      Pattern.compile("/[*/]++ *+<|//++ *+[A-Z&^+]*+ *+\\[");

  private static final Pattern SYMBOLS_FOLLOW =
      Pattern.compile(
          Statement.ARROW + "|(?i:axiom|ignore|draw|start|premise|rules?|ω|\\bw) *+[:=]");

  /** In a list of symbols a colon or a parenthesis is one more entry. */
  private static final Pattern LIST = Pattern.compile("#ignore|(?i:ignore|draw) *+[:=]");

  /** Deciding what a mark means looks no further, which keeps a long line quick to read. */
  private static final int LOOKAHEAD = 400;

  private final BitSet meaningful = new BitSet();
  private final BiConsumer<Integer, String> notes;
  private final int lastClosing;
  private int openedOn;

  /** {@code notes} takes a line's number and a remark on it. */
  Comments(String text, BiConsumer<Integer, String> notes) {
    this.notes = notes;
    lastClosing = (int) text.substring(0, text.lastIndexOf("*/") + 1).lines().count();
    meaningful.set('f');
    MEANINGFUL
        .matcher(text)
        .results()
        .forEach(found -> found.group().chars().forEach(meaningful::set));
  }

  /** The line on which a comment began that is still open, or 0. */
  int openedOn() {
    return openedOn;
  }

  /** The first run of letters in some symbols that reads as prose; empty if there is none. */
  String prose(String symbols) {
    return LETTERS
        .matcher(withoutParameters(symbols))
        .results()
        .map(found -> found.group())
        .filter(run -> run.chars().anyMatch(c -> Character.isLowerCase(c) && !meaningful.get(c)))
        .findFirst()
        .orElse("");
  }

  /** Takes the lines in order. */
  String strip(String line, int number) {
    StringBuilder kept = new StringBuilder(line);
    int at = openedOn > 0 ? skipBlock(kept, 0, 0, number) : 0;
    int symbolsFrom = -1;
    int depth = 0;
    boolean inWeight = false;
    boolean isList = false;
    Matcher mark = OPENING.matcher(line);
    for (int first = nextLetter(line, at); mark.find(at); ) {
      int start = mark.start();
      at = start + 1;
      boolean leading = start == first && !startsAt(LEADING_ROLLS, line, start);
      if (symbolsFrom < 0 && !leading) {
        symbolsFrom = symbolsFrom(line, first);
        isList = LIST.matcher(line).find(first);
      }
      boolean amongSymbols =
          !leading && start >= symbolsFrom && (isList || (depth <= 0 && !inWeight));
      switch (mark.group()) {
        case "(" -> depth++;
        case ")" -> depth--;
        case ":" -> inWeight |= amongSymbols && followsArrow(line, first, start);
        case "/*" -> {
          if (!amongSymbols || opensBlock(line, start + 2, number)) {
            at = skipBlock(kept, start, start + 2, number);
            first = leading ? nextLetter(line, at) : first;
          }
        }
        case "//" -> {
          String rest = ahead(line, start);
          if (!amongSymbols || (!prose(rest).isEmpty() && holdsNoSymbols(rest))) {
            return kept.substring(0, start);
          }
        }
        default -> {
          if (amongSymbols
              && start > first
              && (line.charAt(start - 1) != ' ' || line.startsWith("#(", start))) {
            notes.accept(
                number,
                "# starts a comment here, so the rest of the line is left out; ! sets a width");
          }
          return kept.substring(0, start);
        }
      }
    }
    return kept.toString();
  }

  /** Where a line's symbols may begin. Before that it holds names and numbers. */
  private static int symbolsFrom(String line, int first) {
    if (!startsAt(Statement.DEFINE, line, first) && !startsAt(Statement.KEY, line, first)) {
      return first;
    }
    Matcher symbols = SYMBOLS_FOLLOW.matcher(line);
    return symbols.find(first) && !line.substring(first, symbols.start()).matches(".*/[*/].*")
        ? symbols.end()
        : line.length();
  }

  private static boolean followsArrow(String line, int first, int end) {
    String before = line.substring(Math.max(first, end - LOOKAHEAD), end);
    return Statement.ARROW.matcher(before).find();
  }

  private boolean opensBlock(String line, int from, int number) {
    String rest = ahead(line, from);
    Matcher next = BLOCK_MARK.matcher(rest);
    if (!next.find()) {
      return number < lastClosing && rest.startsWith(" ") && !prose(rest).isEmpty();
    }
    String inside = rest.substring(0, next.start());
    boolean spaced = inside.startsWith(" ") && inside.endsWith(" ");
    return next.group().equals("*/")
        && (!prose(inside).isEmpty() || (spaced && holdsNoSymbols(inside)));
  }

  private static boolean holdsNoSymbols(String stretch) {
    return NO_SYMBOL.matcher(withoutParameters(stretch.split("#", -1)[0])).find();
  }

  private int skipBlock(StringBuilder line, int start, int inside, int number) {
    int closing = line.indexOf("*/", inside);
    int end = closing < 0 ? line.length() : closing + 2;
    for (int i = start; i < end; i++) {
      line.setCharAt(i, ' ');
    }
    openedOn = closing >= 0 ? 0 : inside > 0 ? number : openedOn;
    return end;
  }

  /** The text without what stands in parentheses, where names and commas are in order. */
  private static String withoutParameters(String symbols) {
    StringBuilder outside = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < symbols.length(); i++) {
      char c = symbols.charAt(i);
      depth += c == '(' ? 1 : 0;
      outside.append(depth == 0 ? c : ' ');
      depth -= c == ')' && depth > 0 ? 1 : 0;
    }
    return outside.toString();
  }

  private static String ahead(String line, int from) {
    return line.substring(from, Math.min(line.length(), from + LOOKAHEAD));
  }

  private static int nextLetter(String line, int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  private static boolean startsAt(Pattern pattern, String line, int at) {
    return pattern.matcher(line).region(at, line.length()).lookingAt();
  }
}
