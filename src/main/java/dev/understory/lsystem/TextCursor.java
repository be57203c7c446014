package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reading position in a stretch of one line of a grammar. Spaces are skipped throughout. */
final class TextCursor {
  private final String source;
  private final int line;
  private final String text;
  private final int end;
  private int at;

  TextCursor(String source, int line, String text) {
    this(source, line, text, 0, text.length());
  }

  private TextCursor(String source, int line, String text, int start, int end) {
    this.source = source;
    this.line = line;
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
    TextCursor before = new TextCursor(source, line, text, at, matcher.start());
    at = matcher.end();
    return before;
  }

  /** A cursor that stays here while this one moves on. */
  TextCursor mark() {
    peek();
    return new TextCursor(source, line, text, at, end);
  }

  /** The file, line and column, as in {@code oak.lsys:3:14}. */
  String place() {
    peek();
    return source + ":" + line + ":" + (at + 1);
  }

  BadInputException error(String message) {
    return new BadInputException(message).at(place());
  }
}
