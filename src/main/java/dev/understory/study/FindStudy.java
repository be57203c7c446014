package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.Work;
import dev.understory.io.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link SeedSearch} as a report: the seeds that were found, among all that were tried. */
public final class FindStudy {
  private FindStudy() {}

  public static StudyResults run(SeedSearch search, Trials trials, Work work) {
    List<SeedRun> found = new ArrayList<>();
    List<SeedRun> tried = search.run(trials, found::add, work);
    Candidate candidate = search.candidate();
    List<Metric> bounded = search.bounds().stream().map(Bound::figure).distinct().toList();
    List<Metric> metrics =
        Stream.concat(candidate.metrics().stream(), bounded.stream()).distinct().toList();
    List<String> bounds = search.bounds().stream().map(Bound::toString).toList();
    HtmlPage page =
        new HtmlPage(
            "Seeds of " + candidate.level().name() + " with " + String.join(" and ", bounds),
            search.outcome(tried));
    StudyResults results =
        new StudyResults("find", trials, page, SeedRun.columns(metrics, "found"));
    tried.forEach(run -> results.addRun(run.cells(metrics, search.matches(run))));
    bounds.forEach(results.summary().put("tried", tried.size()).putArray("bounds")::add);
    results.summary().putArray("rows");
    List<HtmlPage.Picture> maps = new ArrayList<>();
    for (SeedRun run : found) {
      ObjectNode json = results.addRow().put("seed", run.seed());
      run.figures().forEach((figure, value) -> json.put(figure.key(), Json.rounded(value, 4)));
      String figures =
          bounded.stream()
              .map(figure -> figure.phrase(run.get(figure)))
              .collect(Collectors.joining(", "));
      results.conclude("seed " + run.seed() + ": " + figures);
      maps.add(
          new HtmlPage.Picture(
              candidate.withSeed(run.seed()).picture(work), "seed " + run.seed(), figures));
    }
    results.conclude(search.outcome(tried));
    if (!maps.isEmpty()) {
      page.heading("Found").pictures(List.of(), maps);
    }
    page.heading("All that were tried")
        .paragraph(
            "A box holds the middle half of the seeds, its line is the median, and the whiskers"
                + " reach the extremes. A diamond is the bound.")
        .charts(search.bounds().stream().flatMap(bound -> chart(bound, tried).stream()).toList());
    return results;
  }

  private static Optional<String> chart(Bound bound, List<SeedRun> tried) {
    return SeedRun.spread(tried, bound.figure())
        .map(
            spread -> {
              BoxPlot plot =
                  new BoxPlot(
                      bound.figure().title(),
                      ChartAxis.linear(
                          Math.min(spread.min(), bound.limit()),
                          Math.max(spread.max(), bound.limit())));
              plot.add(bound.toString(), spread, List.of(bound.limit()));
              return plot.svg();
            });
  }
}
