package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An L-system, as in <i>The Algorithmic Beauty of Plants</i> (Prusinkiewicz and Lindenmayer 1990),
 * with the settings of its turtle. It is immutable, and a seed and an age give one tree. An age
 * runs from 0, a sapling, to 1, an old tree. Faults are thrown as {@link BadInputException}.
 */
public final class Grammar {
  /** The most times that a word may be rewritten. */
  public static final int MOST_ITERATIONS = 1000;

  final String source;
  final Rule.Successor axiom;
  final List<Rule> rules;
  final BitSet ignored;
  final BitSet drawn;
  final List<Expression> tropism;
  final Alphabet alphabet;
  final boolean hasPolygons;
  private final List<String> notes;
  private final boolean setsWidths;
  private final List<Expression> constants;
  private final Map<Setting, Expression> settings;
  private final Appearance appearance;

  private Grammar(String source, GrammarParser parsed) {
    if (parsed.axiom == null) {
      throw new BadInputException("there is no axiom; add a line such as 'axiom: X'").at(source);
    }
    this.source = source;
    axiom = parsed.axiom;
    rules = List.copyOf(parsed.rules);
    ignored = parsed.ignored;
    drawn = parsed.drawn;
    tropism = parsed.tropism;
    constants = List.copyOf(parsed.constants);
    settings = parsed.settings;
    appearance = parsed.appearance();
    alphabet = parsed.alphabet;
    hasPolygons = parsed.hasPolygons();
    setsWidths = parsed.successors().anyMatch(written -> written.holds('!'));
    notes = parsed.notes.complete(parsed);
  }

  /** Reads a grammar's text; {@code source} names it in error messages. */
  public static Grammar parse(String source, String text) {
    return new Grammar(source, new GrammarParser(source, text));
  }

  /**
   * What its author may not have meant, in whole sentences that begin with their place. A grammar
   * that sets widths grows a tree to find out, so this is not for the render thread.
   */
  public List<String> notes() {
    if (!setsWidths || !scalesWidths()) {
      return notes;
    }
    String widths =
        source
            + ": the widths set by ! make the trunk wider than the tree is high, so they are taken"
            + " as proportions, and the setting thickness gives the widest.";
    return Stream.concat(notes.stream(), Stream.of(widths)).toList();
  }

  private boolean scalesWidths() {
    try {
      Turtle turtle = new Turtle(this, scope(0, 1));
      turtle.read(derive(0, 1));
      return turtle.scaledWidths();
    } catch (BadInputException e) {
      // Whoever grows such a tree is told of the fault, and a smaller tree may have none.
      return false;
    }
  }

  /** Rewrites the axiom as many times as the grammar says. */
  public Word derive(long seed, double age) {
    EvaluationScope scope = scope(seed, age);
    return new Derivation(this, scope).run((int) value(Setting.ITERATIONS, scope));
  }

  /**
   * Rewrites the axiom so many times, from 0 to 1000. Each word continues from that of one
   * iteration fewer.
   */
  public Word derive(long seed, double age, int iterations) {
    EvaluationScope scope = scope(seed, age);
    Setting.ITERATIONS.checked(Expression.of(iterations), source).value(scope);
    return new Derivation(this, scope).run(iterations);
  }

  /**
   * How many of the grammar's iterations rewrite anything; a tree may be finished before the last.
   */
  public int iterations(long seed, double age) {
    EvaluationScope scope = scope(seed, age);
    Derivation derivation = new Derivation(this, scope);
    derivation.run((int) value(Setting.ITERATIONS, scope));
    return derivation.lastChange();
  }

  /** Has the turtle read a word that was derived with the same seed and age. */
  public Skeleton interpret(Word word, long seed, double age) {
    return new Turtle(this, scope(seed, age)).read(word);
  }

  /** Derives a word and interprets it. The age runs from 0 to 1. */
  public Skeleton grow(long seed, double age) {
    return interpret(derive(seed, age), seed, age);
  }

  /** The radius above the root flare of a tree of this height, in the unit of that height. */
  public float trunkRadius(float height) {
    return (float) (height * thickness() / 2);
  }

  /** What its wood and leaves look like. */
  public Appearance appearance() {
    return appearance;
  }

  /** The same for every tree, so that a collider needs no derivation. */
  double thickness() {
    return value(Setting.THICKNESS, scope(0, 1));
  }

  Expression setting(Setting setting) {
    Expression written = settings.get(setting);
    if (written != null) {
      return written;
    }
    return setting == Setting.ROLL ? setting(Setting.ANGLE) : Expression.of(setting.fallback);
  }

  /** A setting's value for a whole tree. */
  double value(Setting setting, EvaluationScope scope) {
    scope.moveTo(-2, setting.name().hashCode());
    return setting(setting).value(scope);
  }

  EvaluationScope scope(long seed, double age) {
    return new EvaluationScope(seed, age, constants);
  }
}
