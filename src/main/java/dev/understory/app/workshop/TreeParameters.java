package dev.understory.app.workshop;

import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.SliderSetting;
import dev.understory.mesh.TreeDetail;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * All that the workshop's trees are made from.
 *
 * @param settings the settings that sliders override
 * @param iteration where the derivation stops, or {@link #GROWN}
 * @param variants how many trees stand in the row; their seeds count up from {@code seed}
 */
public record TreeParameters(
    GrammarText grammarText,
    Map<SliderSetting, Double> settings,
    long seed,
    double age,
    int iteration,
    int variants,
    TreeDetail detail) {
  /** As many iterations as the grammar says. */
  static final int GROWN = -1;

  /** The iteration that is shown, of a grammar that has so many. */
  int iterationOf(int iterations) {
    return iteration == GROWN ? iterations : iteration;
  }

  /** A grammar's text, and the shipped name or the path that it was read from. */
  public record GrammarText(String source, String text) {
    String name() {
      return nameOf(source);
    }

    /** A grammar's file name without its folder or extension; a shipped name as it is. */
    static String nameOf(String source) {
      return source.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?i)\\.lsys$", "");
    }
  }

  static TreeParameters of(GrammarText grammarText) {
    return new TreeParameters(grammarText, Map.of(), 1, 1, GROWN, 1, TreeDetail.FULL);
  }

  /** The grammar's text with a line for each slider that was moved. */
  String text() {
    return settings.isEmpty()
        ? grammarText.text()
        : settings.entrySet().stream()
            .map(setting -> setting.getKey().line(setting.getValue()))
            .collect(
                Collectors.joining(
                    "\n",
                    grammarText.text()
                        + "\n# Set in the workshop. The last line for a key counts.\n",
                    "\n"));
  }

  Grammar grammar() {
    return Grammar.parse(grammarText.source(), text());
  }

  /** A new text of the same grammar keeps the sliders; another grammar starts as it is written. */
  TreeParameters with(GrammarText next) {
    boolean same = next.source().equals(grammarText.source());
    return new TreeParameters(next, same ? settings : Map.of(), seed, age, GROWN, variants, detail);
  }

  TreeParameters with(SliderSetting setting, double value) {
    Map<SliderSetting, Double> more = new EnumMap<>(SliderSetting.class);
    more.putAll(settings);
    more.put(setting, value);
    return new TreeParameters(
        grammarText, Collections.unmodifiableMap(more), seed, age, iteration, variants, detail);
  }

  TreeParameters with(TreeDetail next) {
    return new TreeParameters(grammarText, settings, seed, age, iteration, variants, next);
  }

  TreeParameters asWritten() {
    return new TreeParameters(grammarText, Map.of(), seed, age, GROWN, variants, detail);
  }

  TreeParameters withSeed(long next) {
    return new TreeParameters(grammarText, settings, next, age, iteration, variants, detail);
  }

  TreeParameters withAge(double next) {
    return new TreeParameters(grammarText, settings, seed, next, iteration, variants, detail);
  }

  TreeParameters withIteration(int next) {
    return new TreeParameters(grammarText, settings, seed, age, next, variants, detail);
  }

  TreeParameters withVariants(int next) {
    return new TreeParameters(grammarText, settings, seed, age, iteration, next, detail);
  }
}
