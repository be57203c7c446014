package dev.understory.lsystem;

import dev.understory.core.Limits;
import dev.understory.core.Rng;
import java.util.List;

/** The values that expressions read while one tree is made, and their source of chance. */
final class EvaluationScope {
  /** Slots for the parameters of a rule and its context; the tree's age and constants follow. */
  static final int PARAMETERS = 64;

  static final int AGE = PARAMETERS;

  /** Ends grammars that stay small enough but would run for minutes. */
  static final long MAX_EFFORT = 20L * Limits.WORD_SYMBOLS;

  final double[] slots;
  private final long seed;
  private long stream;
  private long draws;
  private long effort;

  EvaluationScope(long seed, double age, List<Expression> constants) {
    this.seed = seed;
    slots = new double[AGE + 1 + constants.size()];
    slots[AGE] = age;
    moveTo(-1, 0);
    for (int i = 0; i < constants.size(); i++) {
      slots[AGE + 1 + i] = constants.get(i).value(this);
    }
  }

  /** Starts the random numbers of one symbol in one step; a second visit draws the same ones. */
  void moveTo(int step, int symbol) {
    stream = Rng.hash(seed, step, symbol);
    draws = 0;
  }

  /** Uniform in [0, 1). */
  double random() {
    return Rng.unit(Rng.hash(stream, draws++, 0));
  }

  double between(double low, double high) {
    return low + (high - low) * random();
  }

  /** Counts symbols, rules or terms that were looked at. */
  void spend(int steps) {
    effort += steps;
  }

  boolean exhausted() {
    return effort > MAX_EFFORT;
  }
}
