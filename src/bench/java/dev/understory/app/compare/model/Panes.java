package dev.understory.app.compare.model;

import dev.understory.bench.Cost;
import dev.understory.bench.Ratio;
import dev.understory.bench.Suite;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.level.Level;
import java.util.List;
import java.util.function.Consumer;

/**
 * The time from a changed slider to a pane's new model, as a share of the 100 ms that it may take.
 */
public final class Panes implements Suite {
  @Override
  public String name() {
    return "panes";
  }

  @Override
  public void measure(boolean quick, Consumer<Ratio> results) {
    for (ComparisonPreset preset : List.of(ComparisonPreset.TERRAIN, ComparisonPreset.CAVES)) {
      for (Level level : preset.levels()) {
        double time =
            Cost.of(
                    quick ? 15 : 45,
                    List.of(
                        () ->
                            BuiltLevel.of(
                                level,
                                preset.section(),
                                Pane.DETAIL,
                                Work.unwatched(),
                                (site, run) -> {})))
                .get(0)
                .milliseconds();
        String name = "pane-" + level.generator(preset.section()).name();
        results.accept(Ratio.atMost(1, name, time / 100, Words.format("%.0f ms", time)));
      }
    }
  }
}
