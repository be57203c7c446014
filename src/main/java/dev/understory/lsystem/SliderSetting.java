package dev.understory.lsystem;

import dev.understory.core.Param;
import dev.understory.core.Words;
import java.util.stream.IntStream;

/**
 * A setting that is worth a slider, since it changes the tree of any grammar. It is overridden by
 * adding its {@link #line} to the grammar's text, where the last line for a key counts.
 */
public enum SliderSetting {
  ANGLE(Setting.ANGLE_SCALE, "Angles", 0.2, 1.8),
  JITTER(Setting.ANGLE_JITTER, "Jitter", 0, 30),
  SKIP(Setting.SKIP, "Skip chance", 0, 0.6),
  SAG(Setting.SAG, "Tropism", -0.4, 0.4),
  THICKNESS(Setting.THICKNESS, "Thickness", 0.005, 0.1),
  LEAVES(Setting.LEAF_SCALE, "Leaf size", 0, 2.5);

  private static final int SAMPLES = 200;

  private final Setting setting;
  private final String caption;
  private final double low;
  private final double high;

  SliderSetting(Setting setting, String caption, double low, double high) {
    this.setting = setting;
    this.caption = caption;
    this.low = low;
    this.high = high;
  }

  /** Its key and useful range, with a caption for help and a grammar's own value for default. */
  public Param.Real in(Grammar grammar) {
    double own =
        this == JITTER ? widestJitter(grammar) : grammar.value(setting, grammar.scope(0, 1));
    return Param.real(
        setting.key(),
        this == JITTER ? "°" : "",
        Math.min(low, own),
        Math.max(high, own),
        own,
        caption);
  }

  /** The line of a grammar file that sets it. */
  public String line(double value) {
    String number = Words.exact(value);
    return setting.key() + ": " + (this == JITTER ? "-" + number + ".." : "") + number;
  }

  private double widestJitter(Grammar grammar) {
    EvaluationScope scope = grammar.scope(0, 1);
    return Math.rint(
        IntStream.range(0, SAMPLES)
            .mapToDouble(draw -> Math.abs(grammar.setting(setting).value(scope)))
            .max()
            .orElseThrow());
  }
}
