package dev.understory.lsystem;

/** Arithmetic over a rule's parameters and a grammar's constants. Truth is any value but 0. */
@FunctionalInterface
interface Expression {
  /** The condition of a rule that has none. */
  Expression ALWAYS = of(1);

  double value(EvaluationScope scope);

  static Expression of(double constant) {
    return scope -> constant;
  }
}
