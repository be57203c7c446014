package dev.understory.lsystem;

import java.util.regex.Pattern;

/**
 * One thing that a grammar says, which may be part of a line or span several.
 *
 * @param text what follows its label or its {@code #define}; a setting keeps its key
 */
record Statement(Kind kind, TextCursor text) {
  static final Pattern ARROW = Pattern.compile("-?->|=>|[→⟶⇒]");
  static final Pattern DEFINE = Pattern.compile("#?define\\b:?");
  static final Pattern KEY =
      Pattern.compile(
          "([A-Za-z][a-z_]{2,}+|[Ss]tep [Ss]ize|[Cc]ontext [Ii]gnore|[ωδ]|w(?= *:[^>→]*$)"
              + "|n(?= *= *\\d+ *(,|$|/[*/] *\\p{L}\\p{Ll}{2})))(?= *[:=])");

  enum Kind {
    DEFINE,
    IGNORE,
    SETTINGS,
    RULE,
    /** Symbols with neither a key nor an arrow, as books print an axiom. */
    BARE
  }
}
