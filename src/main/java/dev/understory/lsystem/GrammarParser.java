package dev.understory.lsystem;

import dev.understory.core.BadInputException;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a grammar file statement by statement, and forgives the spellings found in books. */
final class GrammarParser {
  private static final int MAX_CONSTANTS = 200;
  private static final Pattern COLOR = Pattern.compile("\\p{XDigit}{6}");
  private static final Pattern REST = Pattern.compile(".*");
  private static final Pattern BYTE_ORDER_MARK = Pattern.compile("(?m)^\ufeff");
  private static final Pattern KEY_WITHOUT_COLON =
      Pattern.compile("(?i:axiom|angle|iterations)\\b");
  private static final Pattern DEGREES = Pattern.compile("(?i)deg(rees)?\\b");

  /** Houdini's labels as its pane shows them, with no colon. */
  private static final Pattern PANE_LABEL =
      Pattern.compile(
          "(?m)^( *+(?:Premise|Rule ?\\d++|Generations|Angle|Step Size|Context Ignore)) (?!"
              + " *+(?:[:=<>→]|-?->))");

  private static final List<String> TEXT_KEYS =
      List.of("axiom", "ignore", "draw", "tropism_direction", "bark", "upper_bark", "foliage");

  final List<Rule> rules = new ArrayList<>();
  final List<Expression> constants = new ArrayList<>();
  final Map<Setting, Expression> settings = new EnumMap<>(Setting.class);
  Rule.@Nullable Successor axiom;
  BitSet ignored = new BitSet();
  BitSet drawn = "F".chars().collect(BitSet::new, BitSet::set, BitSet::or);
  boolean drawGiven;
  boolean houdini;
  final Alphabet alphabet;
  final GrammarNotes notes;
  List<Expression> tropism = List.of(Expression.of(0), Expression.of(-1), Expression.of(0));

  private final Map<String, Integer> slots =
      new LinkedHashMap<>(Map.of("age", EvaluationScope.AGE));
  private Bark bark = new Bark(BarkPattern.FURROWS, 0x66564a);
  private @Nullable Bark upperBark;
  private @Nullable Foliage foliage;
  private @Nullable TextCursor bareAxiom;
  private final Comments comments;

  /** How many rules of each pattern have a number such as .33 right after the arrow. */
  private final Map<String, Long> fractions;

  GrammarParser(String source, String text) {
    notes = new GrammarNotes(source);
    String plain = withColons(plain(text));
    comments = new Comments(plain, notes::add);
    List<String> lines = new ArrayList<>();
    plain.lines().forEach(line -> lines.add(comments.strip(line, lines.size() + 1)));
    ForeignFormat.refuse(source, lines);
    if (comments.openedOn() > 0) {
      throw new BadInputException("a comment that begins here is never closed; add */")
          .at(source + ":" + comments.openedOn() + ":1");
    }
    List<Statement> statements = StatementSplitter.split(source, lines);
    List<RuleParser.Parts> written =
        statements.stream()
            .filter(statement -> statement.kind() == Statement.Kind.RULE)
            .map(statement -> RuleParser.Parts.of(statement.text()))
            .toList();
    alphabet = new Alphabet(plain, written.stream().map(rule -> rule.symbol().rest()).toList());
    fractions =
        written.stream()
            .filter(RuleParser.Parts::startsWithFraction)
            .collect(Collectors.groupingBy(RuleParser.Parts::pattern, Collectors.counting()));
    statements.forEach(this::read);
    if (bareAxiom != null) {
      readBareAxiom(bareAxiom);
    }
    if (!drawGiven) {
      drawn.or(alphabet.subscriptedF());
    }
  }

  /**
   * Whether braces enclose polygons, which they do unless the grammar has a use of its own for
   * them.
   */
  boolean hasPolygons() {
    return uses('{') && uses('}') && !hasOwnMeaning('{') && !hasOwnMeaning('}');
  }

  /** The axiom and all that the rules write. */
  Stream<Rule.Successor> successors() {
    return Stream.concat(Stream.ofNullable(axiom), rules.stream().map(Rule::successor));
  }

  boolean uses(char symbol) {
    return successors().anyMatch(successor -> successor.holds(symbol));
  }

  private boolean hasOwnMeaning(char symbol) {
    return drawn.get(symbol) || rules.stream().anyMatch(rule -> rule.matches(symbol));
  }

  Appearance appearance() {
    Foliage leaves = foliage;
    if (leaves == null) {
      // Sprays and polygons share one texture, so a tree that has both draws all as sprays.
      boolean sprays =
          uses('L')
              && rules.stream()
                  .noneMatch(rule -> rule.module() == 'L' && rule.successor().holds('{'));
      leaves = new Foliage(hasPolygons() && !sprays ? Spray.BLADE : Spray.LEAVES, 0x5c8034);
    }
    return new Appearance(bark, upperBark == null ? bark : upperBark, leaves);
  }

  /** Swaps typeset characters for typed ones. Only a ligature moves the columns after it. */
  private static String plain(String text) {
    String typeset = "−–—‐‑‒∗×·∧ˆ∖∕∣∼’‘′”“″₀₁₂₃₄₅₆₇₈₉◦\t\u00a0\u2009\u202f";
    String typed = "------***^^\\/|~'''\"\"\"0123456789°    ";
    char[] letters = BYTE_ORDER_MARK.matcher(text).replaceAll("").toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int found = typeset.indexOf(letters[i]);
      letters[i] = found < 0 ? letters[i] : typed.charAt(found);
    }
    return new String(letters).replace("ﬂ", "fl").replace("ﬁ", "fi").replace("ﬀ", "ff");
  }

  private static String withColons(String text) {
    boolean pane =
        PANE_LABEL.matcher(text).results().anyMatch(label -> label.group().contains("Premise"));
    return pane ? PANE_LABEL.matcher(text).replaceAll("$1:") : text;
  }

  private void read(Statement statement) {
    TextCursor text = statement.text();
    switch (statement.kind()) {
      case DEFINE -> define(text);
      case IGNORE -> ignored = alphabet.takeAll(text);
      case SETTINGS -> {
        do {
          setting(text);
        } while (text.take(","));
      }
      case RULE -> {
        RuleParser.Parts parts = RuleParser.Parts.of(text);
        notes.checkForProse(parts.body().mark(), comments, alphabet);
        // One rule may well begin with such symbols, but of two that do, the second would be idle.
        boolean weighted =
            parts.startsWithFraction() && fractions.getOrDefault(parts.pattern(), 0L) > 1;
        rules.add(new RuleParser(slots, alphabet).rule(parts, weighted));
        return;
      }
      case BARE -> {
        if (bareAxiom != null || !rules.isEmpty() || text.startsWith(KEY_WITHOUT_COLON)) {
          throw RuleParser.noRule(text);
        }
        bareAxiom = text;
        return;
      }
    }
    text.expectEnd();
  }

  /** Takes it only where it is needed and some rule applies to it, for it may be a stray title. */
  private void readBareAxiom(TextCursor text) {
    BadInputException noRule = RuleParser.noRule(text);
    if (axiom != null || rules.isEmpty()) {
      throw noRule;
    }
    notes.checkForProse(text.mark(), comments, alphabet);
    Rule.Successor bare = new RuleParser(slots, alphabet).successor(text);
    if (rules.stream().noneMatch(rule -> bare.holds(Word.symbol(rule.module())))) {
      throw noRule;
    }
    axiom = bare;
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
    String key = line.take(Statement.KEY);
    if (key == null) {
      throw line.error("expected a setting such as 'angle: 25'");
    }
    line.next();
    switch (key.toLowerCase(Locale.ROOT)) {
      case "axiom", "ω", "w", "start", "premise" -> {
        houdini = key.equalsIgnoreCase("premise");
        notes.checkForProse(line.mark(), comments, alphabet);
        axiom = new RuleParser(slots, alphabet).successor(line);
      }
      case "ignore", "context ignore" -> ignored = alphabet.takeAll(line);
      case "draw" -> {
        drawn = alphabet.takeAll(line);
        drawGiven = true;
      }
      // The rules tell which symbols there are.
      case "variables", "constants", "alphabet" -> line.take(REST);
      case "step size" -> number(Setting.LENGTH, line);
      case "tropism_direction" -> tropism = direction(line);
      case "bark" -> bark = new Bark(choice(line, BarkPattern.values()), color(line));
      case "upper_bark" -> upperBark = new Bark(choice(line, BarkPattern.values()), color(line));
      case "foliage" -> foliage = new Foliage(choice(line, Spray.values()), color(line));
      case "n", "generations" -> number(Setting.ITERATIONS, line);
      case "δ", "delta" -> number(Setting.ANGLE, line);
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
    if (setting == Setting.ANGLE || setting == Setting.ROLL) {
      line.take(DEGREES);
    }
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
