package dev.understory.app.compare;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Theme;
import dev.understory.core.FailureMessage;
import dev.understory.core.Words;
import dev.understory.level.MapColours;
import dev.understory.study.Candidate;
import dev.understory.study.Metric;
import dev.understory.study.SeedRun;
import dev.understory.study.Trials;
import java.util.ArrayList;
import java.util.List;

/** Builds many seeds of each pane, and shows their figures as box plots or as points. */
final class RunManyScreen extends SheetScreen {
  private static final List<Integer> RUNS = List.of(10, 30, 100, 1000);
  private static final int LEGEND = 250;

  private List<Pane> panes = List.of();
  private int runs = RUNS.get(1);
  private boolean points;
  private Metric across = Metric.TIME;
  private Metric up = Metric.TIME;
  private List<List<SeedRun>> results = List.of();
  private String status = "";

  RunManyScreen(CompareContext context) {
    super(context);
  }

  /** Opens, and starts on as many seeds as last time. */
  void open(Comparison comparison) {
    comparison.pause();
    panes = comparison.panes();
    if (across == up || !figures().containsAll(List.of(across, up))) {
      across = figures().get(1);
      up = figures().get(figures().size() - 1);
    }
    start(runs);
    open();
  }

  private List<Metric> figures() {
    return panes.stream().flatMap(pane -> pane.candidate().metrics().stream()).distinct().toList();
  }

  private void start(int count) {
    runs = count;
    results = List.of();
    List<Candidate> candidates = panes.stream().map(Pane::candidate).toList();
    job.start(
        context.game().threads(),
        work -> SeedRun.survey(candidates, new Trials(count, 1), work),
        surveyed -> {
          results = surveyed;
          end(Words.format("Seeds 1 to %,d.", runs));
        },
        failure -> end("The runs failed: " + FailureMessage.describe(failure)));
    status = Words.format("Building the seeds 1 to %,d of each pane…", count);
  }

  private void end(String newStatus) {
    job.drop();
    status = newStatus;
    rebuild();
  }

  @Override
  List<Panel> tools(Theme theme) {
    List<Panel> tools = new ArrayList<>();
    tools.add(choice(RUNS, runs, count -> count + " seeds", this::start));
    tools.add(
        choice(
            List.of(false, true),
            points,
            each -> each ? "Points" : "Box plots",
            each -> points = each));
    if (points) {
      tools.add(
          theme.row(
              8,
              picker(figures(), up, Metric::title, 210, figure -> up = figure),
              theme.label("against", Theme.Type.SMALL),
              picker(figures(), across, Metric::title, 210, figure -> across = figure)));
    }
    if (job.busy()) {
      tools.add(
          theme.chip("Cancel", () -> end("Cancelled. Choose a number of seeds to start again.")));
    }
    return tools;
  }

  @Override
  void fill(Theme theme, FixedPanel body) {
    String key =
        points
            ? " Each point is one seed; click it to open that seed."
            : " A box holds the middle half of the runs, and whiskers reach the extremes. The line"
                + " and the number are the median. Each run had one thread.";
    caption(body, "Run many", status + (results.isEmpty() ? "" : key));
    if (results.isEmpty()) {
      return;
    }
    int top = theme.px(52);
    int room = body.width - theme.px(LEGEND);
    body.put(legend(theme), room + theme.px(16), top);
    if (points) {
      body.put(scatter(room, body.height - top), 0, top);
      return;
    }
    List<Metric> figures = figures().stream().filter(figure -> !rows(figure).isEmpty()).toList();
    int columns = figures.size() > 4 ? 3 : 2;
    int lines = (figures.size() + columns - 1) / columns;
    float wide = (room + theme.px(8)) / (float) columns;
    float high = (body.height - top + theme.px(8)) / (float) lines;
    for (int i = 0; i < figures.size(); i++) {
      int line = i / columns;
      body.put(
          new BoxChart(
              theme, figures.get(i), rows(figures.get(i)), wide - theme.px(8), high - theme.px(8)),
          i % columns * wide,
          top + line * high);
    }
  }

  /** A row for each pane that shows a figure. */
  private List<BoxChart.Row> rows(Metric figure) {
    List<BoxChart.Row> rows = new ArrayList<>();
    for (int i = 0; i < panes.size(); i++) {
      int pane = i;
      SeedRun.spread(results.get(pane), figure)
          .filter(spread -> panes.get(pane).candidate().metrics().contains(figure))
          .ifPresent(
              spread ->
                  rows.add(
                      new BoxChart.Row(
                          context.name(panes.get(pane)), MapColours.SERIES.get(pane), spread)));
    }
    return rows;
  }

  private Panel scatter(int width, int height) {
    List<ScatterChart.Dot> dots = new ArrayList<>();
    // The panes take turns, so that none hides another.
    for (int i = 0; i < runs * panes.size(); i++) {
      int index = i % panes.size();
      SeedRun run = results.get(index).get(i / panes.size());
      Pane pane = panes.get(index);
      if (run.figures().keySet().containsAll(List.of(across, up))) {
        dots.add(
            new ScatterChart.Dot(
                run.get(across),
                run.get(up),
                MapColours.SERIES.get(index),
                () -> pick(pane, run.seed())));
      }
    }
    return dots.isEmpty()
        ? theme().label("No pane has both of these figures.", Theme.Type.BODY)
        : new ScatterChart(context, across.title(), up.title(), dots, width, height);
  }

  private void pick(Pane pane, long seed) {
    close();
    context.session().comparison().setSeed(pane, seed);
  }

  private Panel legend(Theme theme) {
    List<Panel> lines = new ArrayList<>();
    for (int i = 0; i < panes.size(); i++) {
      Label name = theme.label(context.name(panes.get(i)), Theme.Type.STRONG);
      name.setColor(Theme.colour(MapColours.SERIES.get(i), 1));
      double variation = SeedRun.variation(results.get(i));
      long failed = results.get(i).stream().filter(run -> !run.built()).count();
      String text =
          (Double.isNaN(variation)
                  ? "no variation is known"
                  : Words.format("variation %.2f", variation))
              + (failed == 0 ? "" : Words.format("; %,d not built", failed));
      lines.add(theme.column(0, name, theme.label(text, Theme.Type.BODY)));
    }
    lines.add(
        theme.paragraph(
            "Variation is how much the seeds' maps differ from each other: 0 if all have one"
                + " layout, and 1 if they are unrelated.",
            Theme.Type.SMALL,
            LEGEND - 20));
    return theme.column(14, lines);
  }
}
