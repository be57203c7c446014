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
 * @param dials the settings that sliders override
 * @param iteration where the derivation stops, or {@link #GROWN}
 * @param variants how many trees stand in the row; their seeds count up from {@code seed}
 */
public record TreeParameters(
    Draft draft,
    Map<SliderSetting, Double> dials,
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
  public record Draft(String source, String text) {}

  static TreeParameters of(Draft draft) {
    return new TreeParameters(draft, Map.of(), 1, 1, GROWN, 1, TreeDetail.FULL);
  }

  /** The grammar's text with a line for each slider that was moved. */
  String text() {
    return dials.isEmpty()
        ? draft.text()
        : dials.entrySet().stream()
            .map(dial -> dial.getKey().line(dial.getValue()))
            .collect(
                Collectors.joining(
                    "\n",
                    draft.text() + "\n# Set in the workshop. The last line for a key counts.\n",
                    "\n"));
  }

  Grammar grammar() {
    return Grammar.parse(draft.source(), text());
  }

  /** A new text of the same grammar keeps the sliders; another grammar starts as it is written. */
  TreeParameters with(Draft next) {
    boolean same = next.source().equals(draft.source());
    return new TreeParameters(next, same ? dials : Map.of(), seed, age, GROWN, variants, detail);
  }

  TreeParameters with(SliderSetting dial, double value) {
    Map<SliderSetting, Double> more = new EnumMap<>(SliderSetting.class);
    more.putAll(dials);
    more.put(dial, value);
    return new TreeParameters(
        draft, Collections.unmodifiableMap(more), seed, age, iteration, variants, detail);
  }

  TreeParameters with(TreeDetail next) {
    return new TreeParameters(draft, dials, seed, age, iteration, variants, next);
  }

  TreeParameters asWritten() {
    return new TreeParameters(draft, Map.of(), seed, age, GROWN, variants, detail);
  }

  TreeParameters withSeed(long next) {
    return new TreeParameters(draft, dials, next, age, iteration, variants, detail);
  }

  TreeParameters withAge(double next) {
    return new TreeParameters(draft, dials, seed, next, iteration, variants, detail);
  }

  TreeParameters withIteration(int next) {
    return new TreeParameters(draft, dials, seed, age, next, variants, detail);
  }

  TreeParameters withVariants(int next) {
    return new TreeParameters(draft, dials, seed, age, iteration, next, detail);
  }
}
