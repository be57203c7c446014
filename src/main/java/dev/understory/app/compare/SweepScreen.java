package dev.understory.app.compare;

import com.jme3.math.Vector2f;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.compare.model.SeedGallery;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Theme;
import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.level.MapColours;
import dev.understory.study.Metric;
import dev.understory.study.SeedRun;
import dev.understory.study.Sweep;
import dev.understory.study.Trials;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one parameter of a pane through a range: a strip of models, and a curve of a figure. */
final class SweepScreen extends SheetScreen {
  private static final int RUNS = 5;
  private static final int STRIP = 200;

  private record Swept(List<List<SeedRun>> runs, List<SeedGallery.Sample> samples) {}

  private Pane pane;
  private Sweep sweep;
  private Metric figure = Metric.TIME;
  private @Nullable Swept swept;
  private String status = "";

  SweepScreen(CompareContext context) {
    super(context);
    pane = context.session().comparison().panes().get(0);
    sweep = firstSweep(pane);
  }

  void open(Comparison comparison) {
    comparison.pause();
    turnTo(comparison.panes().get(0));
    open();
  }

  private void turnTo(Pane chosen) {
    pane = chosen;
    figure = chosen.candidate().metrics().get(1);
    start(firstSweep(chosen));
  }

  private static Sweep firstSweep(Pane of) {
    return Sweep.around(of.candidate(), of.editedSection(), numbers(of).get(0));
  }

  private static List<Param<?>> numbers(Pane of) {
    return of.params().stream().filter(Sweep::isNumber).toList();
  }

  private void start(Sweep wanted) {
    sweep = wanted;
    swept = null;
    Trials trials = new Trials(RUNS, pane.level().seed());
    status = "Building…";
    job.start(
        context.game().threads(),
        work ->
            new Swept(
                wanted.run(trials, work),
                wanted.values().stream()
                    .map(value -> SeedGallery.Sample.of(wanted.at(value), work))
                    .toList()),
        result -> {
          swept = result;
          status =
              Words.format(
                  "The models have seed %d; click one to take its value. The points are that seed"
                      + " and the next %d, and the line joins their medians.",
                  trials.firstSeed(), RUNS - 1);
          rebuild();
        },
        failure -> {
          status = FailureMessage.describe(failure);
          rebuild();
        });
  }

  @Override
  List<Panel> tools(Theme theme) {
    List<TextField> ends = new ArrayList<>();
    Runnable again = () -> startBetween(ends.get(0).getText(), ends.get(1).getText());
    ends.add(numberField("from", Words.exact(sweep.values().get(0)), again));
    ends.add(numberField("to", Words.exact(Collections.max(sweep.values())), again));
    return List.of(
        picker(context.session().comparison().panes(), pane, context::name, 160, this::turnTo),
        theme.row(
            8,
            picker(
                numbers(pane),
                sweep.param(),
                Param::name,
                160,
                param -> start(Sweep.around(pane.candidate(), pane.editedSection(), param))),
            theme.label("from", Theme.Type.SMALL),
            ends.get(0),
            theme.label("to", Theme.Type.SMALL),
            ends.get(1),
            theme.chip("Sweep", again)),
        picker(pane.candidate().metrics(), figure, Metric::title, 210, chosen -> figure = chosen));
  }

  private void startBetween(String from, String to) {
    try {
      start(
          Sweep.of(
              sweep.base(),
              sweep.section(),
              sweep.param(),
              Sweep.number("from", from),
              Sweep.number("to", to),
              Sweep.STEPS));
      rebuild();
    } catch (BadInputException e) {
      context.messages().failure("That range cannot be swept", e);
    }
  }

  @Override
  void fill(Theme theme, FixedPanel body) {
    caption(body, "A sweep of " + sweep.key() + " in " + pane.generator().name(), status);
    if (swept == null) {
      return;
    }
    List<ScatterChart.Dot> dots = new ArrayList<>();
    List<Vector2f> medians = new ArrayList<>();
    float step = (body.width + theme.px(6)) / (float) sweep.values().size();
    for (int i = 0; i < sweep.values().size(); i++) {
      double value = sweep.values().get(i);
      String text = Words.exact(value);
      body.put(
          tile(
              text,
              swept.samples().get(i),
              step - theme.px(6),
              theme.px(STRIP),
              () -> take(text, pane.level().seed())),
          i * step,
          theme.px(52));
      for (SeedRun run : swept.runs().get(i)) {
        if (run.figures().containsKey(figure)) {
          dots.add(
              new ScatterChart.Dot(
                  value, run.get(figure), MapColours.REACHED, () -> take(text, run.seed())));
        }
      }
      SeedRun.spread(swept.runs().get(i), figure)
          .ifPresent(spread -> medians.add(new Vector2f((float) value, (float) spread.median())));
    }
    int top = theme.px(52 + STRIP + 8);
    if (!dots.isEmpty()) {
      body.put(
              new ScatterChart(
                  context,
                  sweep.param().name(),
                  figure.title(),
                  dots,
                  body.width,
                  body.height - top),
              0,
              top)
          .join(medians);
    }
  }

  private void take(String value, long seed) {
    close();
    pane.set(sweep.section(), sweep.param().name(), value);
    context.session().comparison().setSeed(pane, seed);
    context.screen().rebuild();
  }
}
