package dev.understory.app.workshop;

import dev.understory.app.workshop.TreeParameters.GrammarText;
import dev.understory.core.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is wrong with a grammar. Where it has a place, its line is quoted in three parts.
 *
 * @param at the character at the fault's column; empty if there is no place
 */
record GrammarFault(String message, String before, String at, String after) {
  private static final int QUOTED = 34;

  /** Finds the place that leads a message, as in {@code oak.lsys:4:7: }, in the grammar's text. */
  static GrammarFault of(String message, GrammarText grammarText) {
    Matcher place =
        Pattern.compile(Pattern.quote(grammarText.source()) + ":(\\d+):(\\d+): ").matcher(message);
    if (!place.lookingAt()) {
      return new GrammarFault(message, "", "", "");
    }
    String line =
        grammarText
            .text()
            .lines()
            .skip(Integer.parseInt(place.group(1)) - 1L)
            .findFirst()
            .orElse("")
            .replace('\t', ' ');
    int column = Math.min(line.length(), Integer.parseInt(place.group(2)) - 1);
    String padded = line + " ";
    return new GrammarFault(
        "Line "
            + place.group(1)
            + ", column "
            + place.group(2)
            + ": "
            + message.substring(place.end()),
        (column > QUOTED ? "…" : "") + line.substring(Math.max(0, column - QUOTED), column),
        padded.substring(column, column + 1),
        Words.shortened(padded.substring(column + 1).stripTrailing(), QUOTED));
  }
}
