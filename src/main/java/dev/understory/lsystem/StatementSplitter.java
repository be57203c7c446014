package dev.understory.lsystem;

import dev.understory.lsystem.Statement.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Cuts a grammar's lines into statements: it joins a wrapped rule, and parts a list of rules. */
final class StatementSplitter {
  private static final Pattern IGNORE = Pattern.compile("#ignore *:?");
  private static final Pattern LABEL =
      Pattern.compile("[pP]_?\\d++ *+:|(?i:(production )?(rule|production)s? *+\\d*+ *+:)");
  private static final Pattern AXIOM = Pattern.compile("(?i:axiom|start|premise|ω|w) *+[:=]");
  private static final Pattern LIST_OF_SYMBOLS =
      Pattern.compile("(?i:(context )?ignore|draw|constants|variables|alphabet) *+[:=]");
  private static final Pattern RULE_SIGN = Pattern.compile(Statement.ARROW + "|=");
  private static final Pattern NO_BEGINNING = Pattern.compile("[\\[\\]:]");

  private final String source;
  private final List<Statement> statements = new ArrayList<>();
  private final StringBuilder open = new StringBuilder();
  private NavigableMap<Integer, Integer> lineAt = new TreeMap<>();
  private int indent;
  private int unclosed;
  private boolean labelled;
  private boolean wraps;

  private StatementSplitter(String source) {
    this.source = source;
  }

  /** The statements of lines that have lost their comments. */
  static List<Statement> split(String source, List<String> lines) {
    StatementSplitter splitter = new StatementSplitter(source);
    for (int i = 0; i < lines.size(); i++) {
      splitter.add(lines.get(i), i + 1);
    }
    splitter.close();
    return splitter.statements;
  }

  private void add(String text, int number) {
    TextCursor line = new TextCursor(source, number, text);
    if (line.done()) {
      close();
      return;
    }
    int column = text.indexOf(line.peek());
    if (open.isEmpty() || !continues(line, column)) {
      close();
      indent = column;
      labelled = line.startsWith(LABEL);
      Kind kind = kind(line.mark());
      wraps = kind == Kind.RULE || kind == Kind.BARE || line.startsWith(AXIOM);
    }
    unclosed +=
        text.chars().map(c -> c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0).sum();
    lineAt.put(open.length(), number);
    open.append(text).append(' ');
  }

  /** A line with no arrow may also be a mistyped rule, so it takes some sign that it goes on. */
  private boolean continues(TextCursor line, int column) {
    if (!wraps || line.startsWith(LABEL)) {
      return false;
    }
    return line.startsWith(Statement.ARROW)
        || (kind(line.mark()) == Kind.BARE
            && (column > indent || unclosed > 0 || labelled || line.startsWith(NO_BEGINNING)));
  }

  private void close() {
    if (!open.isEmpty()) {
      TextCursor text = new TextCursor(source, lineAt, open.toString().stripTrailing());
      Kind kind = kind(text);
      if (kind != Kind.RULE) {
        statements.add(new Statement(kind, text));
      } else if (!text.done()) {
        rules(text).forEach(rule -> statements.add(new Statement(Kind.RULE, rule)));
      }
    }
    open.setLength(0);
    lineAt = new TreeMap<>();
    unclosed = 0;
  }

  /** Tells what a statement is, and takes off its label. */
  private static Kind kind(TextCursor text) {
    if (text.take(Statement.DEFINE) != null) {
      return Kind.DEFINE;
    }
    if (text.take(IGNORE) != null) {
      return Kind.IGNORE;
    }
    if (text.take(LABEL) != null) {
      return Kind.RULE;
    }
    if (text.startsWith(Statement.KEY)) {
      // What looks like a key may be a word with a condition, as in "bud : * -> F".
      boolean rule =
          text.contains(Statement.ARROW)
              && !text.startsWith(AXIOM)
              && !text.contains(LIST_OF_SYMBOLS);
      return rule ? Kind.RULE : Kind.SETTINGS;
    }
    return text.contains(RULE_SIGN) ? Kind.RULE : Kind.BARE;
  }

  /** The rules of a list such as {@code (A → AB), (B → A)}, or else the one rule that it is. */
  private static List<TextCursor> rules(TextCursor text) {
    List<TextCursor> parts = text.split(",;");
    boolean list = parts.stream().allMatch(part -> part.contains(Statement.ARROW));
    return list ? parts.stream().map(TextCursor::unwrapped).toList() : List.of(text);
  }
}
