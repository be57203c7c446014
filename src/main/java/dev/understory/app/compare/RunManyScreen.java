package dev.understory.app.compare;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.ProgressBar;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.FailureMessage;
import dev.understory.core.JobSlot;
import dev.understory.core.Words;
import dev.understory.level.Level;
import dev.understory.level.MapColours;
import dev.understory.study.MeasuredWorld;
import dev.understory.study.Metric;
import dev.understory.study.SummaryStatistics;
import dev.understory.study.Trials;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds many seeds of each pane, and shows box plots of their figures. */
final class RunManyScreen extends Screen {
  private static final List<Integer> RUNS = List.of(10, 30, 100, 1000);
  private static final int COLUMNS = 3;
  private static final int CHART_WIDTH = 380;

  private final int threads;
  private List<Pane> panes = List.of();
  private int runs = RUNS.get(1);
  private final JobSlot survey = new JobSlot();
  private List<Map<Metric, SummaryStatistics>> results = List.of();
  private String status = "";
  private @Nullable ProgressBar bar;

  RunManyScreen(GameServices game) {
    super(game.screens(), Layer.MENU);
    threads = game.threads();
  }

  /** Opens, and starts on as many seeds as last time. */
  void open(Comparison comparison) {
    comparison.pause();
    panes = comparison.panes();
    start(runs);
    open();
  }

  private void start(int count) {
    runs = count;
    results = List.of();
    List<Level> levels = panes.stream().map(Pane::level).toList();
    survey.start(
        threads,
        work -> MeasuredWorld.survey(levels, new Trials(count, 1), work),
        this::plot,
        failure -> end("A run failed: " + FailureMessage.describe(failure)));
    status = Words.format("Building the seeds 1 to %,d of each pane…", count);
    rebuild();
  }

  private void plot(List<Map<Metric, SummaryStatistics>> spreads) {
    results = spreads;
    end(
        Words.format(
            "Seeds 1 to %,d. A box holds the middle half of the runs, and whiskers reach the"
                + " extremes. The line and the number are the median. Each run had one thread.",
            runs));
  }

  private void end(String newStatus) {
    survey.drop();
    status = newStatus;
    rebuild();
  }

  @Override
  protected void build(Theme theme) {
    dim(0.8f);
    int gap = theme.px(10);
    FixedPanel head = new FixedPanel(COLUMNS * (theme.px(CHART_WIDTH) + gap) - gap, theme.px(32));
    head.put(theme.label("Run many", Theme.Type.HEADING), 0, theme.px(4));
    Panel[] counts =
        RUNS.stream()
            .map(
                count ->
                    Theme.selected(
                        theme.button(count + " seeds", () -> start(count)), count == runs))
            .toArray(Panel[]::new);
    Button leave =
        !survey.busy()
            ? theme.button("Done", this::escape)
            : theme.button(
                "Cancel", () -> end("Cancelled. Choose a number of seeds to start again."));
    Panel buttons = theme.row(20, theme.row(4, counts), theme.withWidth(leave, 84));
    head.put(buttons, head.width - FixedPanel.widthOf(buttons), 0);

    List<Panel> parts =
        new ArrayList<>(
            List.of(head, theme.paragraph(status, Theme.Type.BODY, COLUMNS * CHART_WIDTH)));
    bar = !survey.busy() ? null : theme.progressBar(COLUMNS * CHART_WIDTH);
    if (bar != null) {
      parts.add(bar);
    }
    List<Panel> charts = results.isEmpty() ? List.of() : charts(theme);
    int columns = columns(charts.size());
    for (int i = 0; i < charts.size(); i += columns) {
      parts.add(
          theme.row(
              10, charts.subList(i, Math.min(charts.size(), i + columns)).toArray(Panel[]::new)));
    }
    place(theme.card(theme.column(10, parts), Theme.CARD, 16), 0.5f, 0.5f);
  }

  private static int columns(int charts) {
    return charts == 4 ? 2 : COLUMNS;
  }

  /** A chart for each figure that a pane shows, with a row for each pane that shows it. */
  private List<Panel> charts(Theme theme) {
    Map<Metric, List<BoxChart.Row>> rows = new EnumMap<>(Metric.class);
    for (int i = 0; i < panes.size(); i++) {
      Pane pane = panes.get(i);
      for (Metric figure : Metric.of(pane.subject(), pane.level())) {
        rows.computeIfAbsent(figure, any -> new ArrayList<>())
            .add(
                new BoxChart.Row(
                    (i + 1) + "  " + pane.generator().name(),
                    MapColours.SERIES.get(i),
                    Objects.requireNonNull(results.get(i).get(figure))));
      }
    }
    // Panes on different subjects make many charts, of few rows each.
    int rowHeight = rows.size() > 2 * COLUMNS ? 16 : 40;
    int width = COLUMNS * (CHART_WIDTH + 10) / columns(rows.size()) - 10;
    return rows.entrySet().stream()
        .<Panel>map(
            chart -> new BoxChart(theme, chart.getKey(), chart.getValue(), width, rowHeight))
        .toList();
  }

  @Override
  public void update(float tpf) {
    if (bar != null) {
      bar.setProgressPercent(survey.stage().equals(Trials.RUNNING) ? survey.fraction() : 0);
    }
    survey.poll();
  }

  @Override
  protected void onDisable() {
    super.onDisable();
    survey.drop();
  }
}
