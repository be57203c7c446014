package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reading position in a stretch of a grammar. Spaces are skipped throughout. */
final class TextCursor {
  private final String source;

  /** The number of the line that begins at each offset; a wrapped rule has several. */
  private final NavigableMap<Integer, Integer> lineAt;

  private final String text;
  private final int end;
  private int at;

  TextCursor(String source, int line, String text) {
    this(source, new TreeMap<>(Map.of(0, line)), text);
  }

  TextCursor(String source, NavigableMap<Integer, Integer> lineAt, String text) {
    this(source, lineAt, text, 0, text.length());
  }

  private TextCursor(
      String source, NavigableMap<Integer, Integer> lineAt, String text, int start, int end) {
    this.source = source;
    this.lineAt = lineAt;
    this.text = text;
    this.at = start;
    this.end = end;
  }

  /** The next character, or 0 at the end. */
  char peek() {
    while (at < end && text.charAt(at) == ' ') {
      at++;
    }
    return at < end ? text.charAt(at) : 0;
  }

  boolean done() {
    peek();
    return at == end;
  }

  char next() {
    char next = peek();
    at = Math.min(end, at + 1);
    return next;
  }

  boolean take(String token) {
    peek();
    boolean found = at + token.length() <= end && text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  /** Takes what {@code pattern} matches here, if it does. */
  @Nullable String take(Pattern pattern) {
    peek();
    Matcher matcher = pattern.matcher(text).region(at, end);
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  boolean startsWith(Pattern pattern) {
    return mark().take(pattern) != null;
  }

  boolean contains(Pattern pattern) {
    return mark().takeUntil(pattern) != null;
  }

  /** What is left to read. */
  String rest() {
    peek();
    return text.substring(at, end);
  }

  /** The stretches between those {@code separators} that stand outside parentheses. */
  List<TextCursor> split(String separators) {
    List<TextCursor> parts = new ArrayList<>();
    int start = at;
    int depth = 0;
    for (int i = at; i < end; i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 && separators.indexOf(text.charAt(i)) >= 0) {
        parts.add(new TextCursor(source, lineAt, text, start, i));
        start = i + 1;
      }
    }
    // A list that goes on in the next line ends in a comma.
    if (parts.isEmpty() || start < end || text.charAt(end - 1) != ',') {
      parts.add(new TextCursor(source, lineAt, text, start, end));
    }
    return parts;
  }

  /** The same stretch without the parentheses that enclose it, if any do. */
  TextCursor unwrapped() {
    String rest = rest().stripTrailing();
    return rest.startsWith("(") && rest.endsWith(")")
        ? new TextCursor(source, lineAt, text, at + 1, at + rest.length() - 1)
        : this;
  }

  void expect(String token) {
    if (!take(token)) {
      throw error("expected '" + token + "'");
    }
  }

  void expectEnd() {
    if (!done()) {
      throw error("unexpected '" + peek() + "'; remove it, or start a comment with #");
    }
  }

  /** Takes all up to the first match of {@code separator}, and the match; null if there is none. */
  @Nullable TextCursor takeUntil(Pattern separator) {
    Matcher matcher = separator.matcher(text).region(at, end);
    if (!matcher.find()) {
      return null;
    }
    TextCursor before = new TextCursor(source, lineAt, text, at, matcher.start());
    at = matcher.end();
    return before;
  }

  /** A cursor that stays here while this one moves on. */
  TextCursor mark() {
    peek();
    return new TextCursor(source, lineAt, text, at, end);
  }

  /** The file, line and column, as in {@code oak.lsys:3:14}. */
  String place() {
    peek();
    Map.Entry<Integer, Integer> line = lineAt.floorEntry(at);
    return source + ":" + line.getValue() + ":" + (at - line.getKey() + 1);
  }

  BadInputException error(String message) {
    return new BadInputException(message).at(place());
  }
}
