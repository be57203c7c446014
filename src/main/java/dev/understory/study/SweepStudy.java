package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Json;
import dev.understory.level.Level;
import dev.understory.level.Section;
import java.util.ArrayList;
import java.util.List;

/** A {@link Sweep} as a report: a strip of maps, and a curve of each figure. */
public final class SweepStudy {
  /** The usual number of seeds for each value. */
  public static final int RUNS = 10;

  private SweepStudy() {}

  /**
   * The sweep of a key, such as {@code cave.passes}.
   *
   * @throws BadInputException if the level has no such number, or it does not take those values
   */
  public static Sweep plan(Level level, String key, double from, double to, int steps) {
    for (Section<?> section : Section.ALL) {
      for (Param<?> param : section.params(level.settings(section))) {
        if (level.has(section) && key.equals(section.name() + "." + param.name())) {
          boolean measured = section.equals(Section.TERRAIN) || section.equals(Section.CAVE);
          return Sweep.of(
              new Candidate(level, measured ? section : Section.FOREST),
              section,
              param,
              from,
              to,
              steps);
        }
      }
    }
    List<String> keys =
        Section.ALL.stream()
            .filter(level::has)
            .flatMap(
                section ->
                    section.params(level.settings(section)).stream()
                        .filter(Sweep::isNumber)
                        .map(param -> section.name() + "." + param.name()))
            .toList();
    throw new BadInputException(
        Words.format(
            "%s has no key %s; did you mean %s?", level.name(), key, Words.nearest(key, keys)));
  }

  public static StudyResults run(Sweep sweep, Trials trials, Work work) {
    List<List<SeedRun>> rows = sweep.run(trials, work);
    List<Metric> metrics =
        sweep.values().stream()
            .flatMap(value -> sweep.at(value).metrics().stream())
            .distinct()
            .toList();
    HtmlPage page =
        new HtmlPage(
            "A sweep of " + sweep.key(),
            Words.format(
                "%s. All else is as in %s. %s",
                sweep.param().help(), sweep.base().level().name(), trials.describe()));
    StudyResults results =
        new StudyResults("sweep", trials, page, SeedRun.columns(metrics, "value"));
    results.summary().put("key", sweep.key());
    List<HtmlPage.Picture> strip = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double value = sweep.values().get(i);
      List<SeedRun> runs = rows.get(i);
      String label = sweep.param().name() + " = " + Words.exact(value);
      tabulate(value, runs, metrics, results);
      results.conclude(label + ": " + medians(runs, metrics));
      runs.stream()
          .filter(SeedRun::built)
          .findFirst()
          .ifPresent(
              run ->
                  strip.add(
                      new HtmlPage.Picture(
                          sweep.at(value).withSeed(run.seed()).picture(work),
                          label,
                          "seed " + run.seed())));
    }
    page.heading("Maps").pictures(List.of(), strip);
    page.heading("Figures")
        .paragraph("A line joins the medians, and its band holds the middle half of the runs.")
        .charts(metrics.stream().map(figure -> curve(sweep, rows, figure)).toList());
    return results;
  }

  private static void tabulate(
      double value, List<SeedRun> runs, List<Metric> metrics, StudyResults results) {
    runs.forEach(run -> results.addRun(run.cells(metrics, Words.exact(value))));
    ObjectNode json = results.addRow().put("value", value);
    json.put("failed", runs.stream().filter(run -> !run.built()).count());
    metrics.forEach(
        figure ->
            SeedRun.spread(runs, figure)
                .ifPresent(spread -> spread.writeTo(json.putObject(figure.key()))));
    double variation = SeedRun.variation(runs);
    if (!Double.isNaN(variation)) {
      json.put("variation", Json.rounded(variation, 4));
    }
  }

  private static String medians(List<SeedRun> runs, List<Metric> metrics) {
    List<String> parts = new ArrayList<>();
    for (Metric figure : metrics) {
      SeedRun.spread(runs, figure).ifPresent(spread -> parts.add(figure.phrase(spread.median())));
    }
    List<SeedRun> failed = runs.stream().filter(run -> !run.built()).toList();
    if (!failed.isEmpty()) {
      parts.add(Words.format("%d not built (%s)", failed.size(), failed.get(0).failure()));
    }
    return String.join(", ", parts);
  }

  private static String curve(Sweep sweep, List<List<SeedRun>> rows, Metric figure) {
    List<CurveChart.Point> points = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double value = sweep.values().get(i);
      SeedRun.spread(rows.get(i), figure)
          .ifPresent(
              spread ->
                  points.add(
                      new CurveChart.Point(
                          value, spread.lowerQuartile(), spread.median(), spread.upperQuartile())));
    }
    return points.isEmpty()
        ? ""
        : CurveChart.around(points).svg(figure.title(), sweep.param().name(), points);
  }
}
