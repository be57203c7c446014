package dev.understory.lsystem;

import dev.understory.core.Words;
import dev.understory.lsystem.Appearance.Bark;
import dev.understory.lsystem.Appearance.BarkPattern;
import dev.understory.lsystem.Appearance.Foliage;
import dev.understory.lsystem.Appearance.Spray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a grammar file line by line, and forgives the spellings found in books. */
final class GrammarParser {
  private static final int MAX_CONSTANTS = 200;
  private static final Pattern COMMENT = Pattern.compile("#(?!define\\b|ignore\\b).*");
  private static final Pattern LABEL = Pattern.compile("p_?\\d+ *:");
  private static final Pattern DEFINE = Pattern.compile("#?define\\b:?");
  private static final Pattern IGNORE = Pattern.compile("#ignore *:?");
  private static final Pattern KEY =
      Pattern.compile("([A-Za-z][a-z_]{2,}|[ωδ]|w(?= *:[^>→]*$)|n(?= *= *\\d+ *(,|$)))(?= *[:=])");
  private static final Pattern COLOR = Pattern.compile("\\p{XDigit}{6}");
  private static final Pattern REST = Pattern.compile(".*");
  private static final List<String> TEXT_KEYS =
      List.of("axiom", "ignore", "draw", "tropism_direction", "bark", "upper_bark", "foliage");

  final List<Rule> rules = new ArrayList<>();
  final List<Expression> constants = new ArrayList<>();
  final Map<Setting, Expression> settings = new EnumMap<>(Setting.class);
  Rule.@Nullable Successor axiom;
  BitSet ignored = symbols("");
  BitSet drawn = symbols("F");
  List<Expression> tropism = List.of(Expression.of(0), Expression.of(-1), Expression.of(0));

  private final Map<String, Integer> slots = new LinkedHashMap<>(Map.of("age", EvaluationScope.AGE));
  private Bark bark = new Bark(BarkPattern.FURROWS, 0x66564a);
  private @Nullable Bark upperBark;
  private Foliage foliage = new Foliage(Spray.LEAVES, 0x5c8034);

  GrammarParser(String source, String text) {
    int number = 0;
    for (String line : text.lines().toList()) {
      TextCursor cursor = new TextCursor(source, ++number, COMMENT.matcher(plain(line)).replaceFirst(""));
      if (!cursor.done()) {
        read(cursor);
      }
    }
  }

  Appearance appearance() {
    return new Appearance(bark, upperBark == null ? bark : upperBark, foliage);
  }

  /** Swaps typeset characters for typed ones, one for one, so that columns stay true. */
  private static String plain(String line) {
    String typeset = "−–—∗×·∧ˆ∖₀₁₂₃₄₅₆₇₈₉◦\t\u00a0\u2009";
    String typed = "---***^^\\0123456789°   ";
    char[] letters = (line.startsWith("\ufeff") ? line.substring(1) : line).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int found = typeset.indexOf(letters[i]);
      letters[i] = found < 0 ? letters[i] : typed.charAt(found);
    }
    return new String(letters);
  }

  private void read(TextCursor line) {
    if (line.take(DEFINE) != null) {
      define(line);
    } else if (line.take(IGNORE) != null) {
      ignored = symbols(line);
    } else if (line.mark().take(KEY) != null) {
      do {
        setting(line);
      } while (line.take(","));
    } else {
      line.take(LABEL);
      rules.add(new RuleParser(slots).rule(line));
    }
    line.expectEnd();
  }

  private void define(TextCursor line) {
    String name = line.take(ExpressionParser.NAME);
    if (name == null) {
      throw line.error("expected a name, as in 'define ratio = 0.7'");
    }
    if (constants.size() == MAX_CONSTANTS) {
      throw line.error("the grammar is past the limit of " + MAX_CONSTANTS + " constants");
    }
    line.take("=");
    constants.add(ExpressionParser.read(line, slots));
    slots.put(name, EvaluationScope.AGE + constants.size());
  }

  private void setting(TextCursor line) {
    TextCursor start = line.mark();
    String key = line.take(KEY);
    if (key == null) {
      throw line.error("expected a setting such as 'angle: 25'");
    }
    line.next();
    switch (key.toLowerCase(Locale.ROOT)) {
      case "axiom", "ω", "w" -> axiom = new RuleParser(slots).successor(line);
      case "ignore" -> ignored = symbols(line);
      case "draw" -> drawn = symbols(line);
      case "tropism_direction" -> tropism = direction(line);
      case "bark" -> bark = new Bark(choice(line, BarkPattern.values()), color(line));
      case "upper_bark" -> upperBark = new Bark(choice(line, BarkPattern.values()), color(line));
      case "foliage" -> foliage = new Foliage(choice(line, Spray.values()), color(line));
      case "n" -> number(Setting.ITERATIONS, line);
      case "δ" -> number(Setting.ANGLE, line);
      default -> number(find(key, start), line);
    }
  }

  private void number(Setting setting, TextCursor line) {
    String place = line.place();
    Expression written =
        setting == Setting.ITERATIONS
            ? ExpressionParser.readCount(line, slots)
            : ExpressionParser.read(line, slots);
    settings.put(setting, setting.checked(written, place));
  }

  private List<Expression> direction(TextCursor line) {
    Expression x = ExpressionParser.read(line, slots);
    line.expect(",");
    Expression y = ExpressionParser.read(line, slots);
    line.expect(",");
    return List.of(x, y, ExpressionParser.read(line, slots));
  }

  private static Setting find(String key, TextCursor start) {
    List<String> known = new ArrayList<>(TEXT_KEYS);
    for (Setting setting : Setting.values()) {
      if (setting.key().equalsIgnoreCase(key)) {
        return setting;
      }
      known.add(setting.key());
    }
    throw start.error(
        "unknown key '" + key + "'; did you mean '" + Words.nearest(key, known) + "'?");
  }

  private static BitSet symbols(TextCursor line) {
    return symbols(Objects.requireNonNull(line.take(REST)));
  }

  private static BitSet symbols(String text) {
    return text.chars().collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static <E extends Enum<E>> E choice(TextCursor line, E[] choices) {
    for (E choice : choices) {
      if (line.take(Words.spell(choice))) {
        return choice;
      }
    }
    throw line.error("expected one of " + Arrays.stream(choices).map(Words::spell).toList());
  }

  private static int color(TextCursor line) {
    String digits = line.take(COLOR);
    if (digits == null) {
      throw line.error("expected a colour as six hex digits with no #, such as 5c8034");
    }
    return Integer.parseInt(digits, 16);
  }
}
