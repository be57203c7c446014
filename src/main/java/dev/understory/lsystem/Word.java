package dev.understory.lsystem;

import java.math.BigDecimal;
import java.math.MathContext;

/** A derived string of symbols, each with up to 15 numbers. */
public final class Word {
  static final int MAX_ARITY = 15;
  static final int SYMBOL_BITS = 12;

  /** A symbol in the low bits, and its count of numbers above: two bytes keep long words small. */
  final char[] modules;

  /** The numbers of all modules, in order. */
  final float[] numbers;

  private final Alphabet alphabet;

  Word(char[] modules, float[] numbers, Alphabet alphabet) {
    this.alphabet = alphabet;
    this.modules = modules;
    this.numbers = numbers;
  }

  static char module(char symbol, int arity) {
    return (char) (symbol | (arity << SYMBOL_BITS));
  }

  static char symbol(char module) {
    return (char) (module & ((1 << SYMBOL_BITS) - 1));
  }

  static int arity(char module) {
    return module >> SYMBOL_BITS;
  }

  /** The count of symbols. */
  public int length() {
    return modules.length;
  }

  /** The word as a grammar would spell it, with numbers to six digits. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(modules.length);
    MathContext digits = new MathContext(6);
    int next = 0;
    String last = "";
    for (char module : modules) {
      String name = alphabet.name(symbol(module));
      if (name.length() + last.length() > 2
          && Character.isLetterOrDigit(text.isEmpty() ? ' ' : text.charAt(text.length() - 1))
          && Character.isLetterOrDigit(name.charAt(0))) {
        text.append(' ');
      }
      text.append(name);
      last = name;
      for (int i = 0; i < arity(module); i++) {
        BigDecimal number = new BigDecimal(numbers[next++]).round(digits);
        text.append(i == 0 ? '(' : ',').append(number.stripTrailingZeros().toPlainString());
      }
      if (arity(module) > 0) {
        text.append(')');
      }
    }
    return text.toString();
  }
}
