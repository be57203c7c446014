package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.DartThrowing;
import dev.understory.forest.ObservationWindow;
import dev.understory.forest.RandomPlacer;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.StandStatistics;
import dev.understory.io.Json;
import dev.understory.io.Output;
import dev.understory.level.LevelFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Fits the seed agents to a mapped stand, and holds fresh simulations of the fit against it, beside
 * those of the placers {@code random} and {@code dart-throwing}.
 */
public final class StandStudy {
  /** Simulations of each model. */
  public static final int RUNS = 99;

  private static final String AGENTS = "seed-agents";
  private static final double DENSITY_TARGET = 0.10;
  private static final double INDEX_TARGET = 0.08;
  private static final int LEAST_TREES = 20;
  private static final int MOST_TREES = 100_000;
  private static final double LEAST_SPACING = 0.15;
  private static final double GREATEST_SPACING = 40;

  /** Forest around the window in which a simulation is measured, in mean spacings. */
  private static final double MARGIN = 12;

  private final StandStatistics stand;
  private final FlatPlot plot;
  private final SowingFit fit;
  private final double[] radii;
  private final double[] observed;
  private final Map<String, Envelope> envelopes = new LinkedHashMap<>();

  private StandStudy(StandStatistics stand, Work work) {
    this.stand = stand;
    ObservationWindow window = stand.window();
    plot =
        new FlatPlot(Math.max(window.width(), window.height()) + 2 * MARGIN * stand.meanSpacing());
    radii = stand.radii(24, 5 * stand.meanSpacing());
    observed = stand.lFunction(radii);
    fit = SowingFit.to(stand, work);
  }

  /**
   * Fits and simulates. The results hold a {@code level.toml} that grows such a forest.
   *
   * @throws BadInputException if the stand is too small, large, dense, sparse or narrow to fit
   */
  public static StudyResults run(String name, StandStatistics stand, Trials trials, Work work) {
    check(name, stand);
    StandStudy study = new StandStudy(stand, work);
    study.simulate(trials, work);
    return study.report(name, trials);
  }

  private static void check(String name, StandStatistics stand) {
    ObservationWindow window = stand.window();
    if (stand.trees() < LEAST_TREES || stand.trees() > MOST_TREES) {
      throw new BadInputException(
          Words.format(
              "%s: %d trees lie in the window, and a fit takes %d to %d; choose another --window",
              name, stand.trees(), LEAST_TREES, MOST_TREES));
    }
    if (stand.meanSpacing() < LEAST_SPACING || stand.meanSpacing() > GREATEST_SPACING) {
      throw new BadInputException(
          Words.format(
              "%s: the trees stand %.3g m apart, and a fit takes %.2f to %.0f m; are the positions"
                  + " in metres?",
              name, stand.meanSpacing(), LEAST_SPACING, GREATEST_SPACING));
    }
    if (Math.max(window.width(), window.height())
        > Math.min(Site.SIZE.max() / 2, 20 * Math.min(window.width(), window.height()))) {
      throw new BadInputException(
          name
              + ": the window is over 10 km long, or over 20 times its width; choose a part of it"
              + " with --window");
    }
  }

  private void simulate(Trials trials, Work work) {
    double least = dartDistance();
    Settings open = fit.settings();
    Map<String, Function<Rng, Stand>> models = new LinkedHashMap<>();
    models.put(AGENTS, rng -> plot.grow(new SeedAgents(), open, rng));
    models.put(
        "random",
        rng ->
            plot.grow(
                new RandomPlacer(),
                open.with(RandomPlacer.DENSITY, OptionalDouble.of(fit.treesPerHectare())),
                rng));
    models.put("dart-throwing", rng -> darts(least, rng));
    List<String> names = List.copyOf(models.keySet());
    List<List<StandStatistics>> runs =
        trials.run(
            List.copyOf(models.values()),
            (model, seed, alone) -> measure(model.apply(new Rng(seed))),
            work);
    for (int i = 0; i < names.size(); i++) {
      envelopes.put(names.get(i), new Envelope(runs.get(i), radii));
    }
  }

  /**
   * The least distance at which darts come nearest to the stand's index, so that they get a fair
   * trial.
   */
  private double dartDistance() {
    Map<Double, Double> misses = new TreeMap<>();
    for (int step = 0; step <= 14; step++) {
      double least = Math.max(DartThrowing.DISTANCE.min(), 0.05 * step * stand.meanSpacing());
      Stand thrown = darts(least, new Rng(0).fork("fit"));
      misses.put(
          least,
          Math.abs(
              StandStatistics.of(thrown, thrown.area()).clarkEvansDonnelly()
                  - stand.clarkEvansDonnelly()));
    }
    return Collections.min(misses.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Darts up to the one that gives the stand's density. */
  private Stand darts(double least, Rng rng) {
    Settings settings =
        fit.settings()
            .with(DartThrowing.DISTANCE, OptionalDouble.of(least))
            .with(DartThrowing.DARTS, OptionalDouble.of(6 * fit.treesPerHectare()));
    Stand full = plot.grow(new DartThrowing(), settings, rng);
    long count =
        Math.round(fit.treesPerHectare() * full.area().width() * full.area().depth() / 10_000);
    return new Stand(full.area(), full.trees().stream().limit(count).toList());
  }

  private StandStatistics measure(Stand grown) {
    return FlatPlot.middle(grown, stand.window().width(), stand.window().height());
  }

  private StudyResults report(String name, Trials trials) {
    Envelope agents = Objects.requireNonNull(envelopes.get(AGENTS));
    double densityMiss = agents.mean(StandStatistics::trees) / stand.trees() - 1;
    double indexMiss = agents.mean(StandStatistics::clarkEvans) - stand.clarkEvans();
    List<String> verdicts =
        List.of(
            Words.format(
                "Density: %+.1f %% from the stand's; the target of %.0f %% is %s.",
                100 * densityMiss, 100 * DENSITY_TARGET, met(densityMiss, DENSITY_TARGET)),
            Words.format(
                "Clark-Evans R: %.3f against the stand's %.3f; the target of %.2f is %s.",
                agents.mean(StandStatistics::clarkEvans),
                stand.clarkEvans(),
                INDEX_TARGET,
                met(indexMiss, INDEX_TARGET)),
            Words.format(
                "L(r): %.0f %% of %d radii lie in the envelope.",
                agents.percentHolding(observed), radii.length));
    StudyResults results =
        new StudyResults(
            "stand",
            trials,
            page(name, trials, verdicts),
            "placer",
            "seed",
            "trees",
            "clark_evans");
    ObjectNode summary = results.summary();
    summary
        .putObject("observed")
        .put("trees", stand.trees())
        .put("clark_evans", Json.rounded(stand.clarkEvans(), 6));
    figures(summary.putObject("simulated"), agents);
    summary
        .putObject("targets_met")
        .put("density", Math.abs(densityMiss) <= DENSITY_TARGET)
        .put("clark_evans", Math.abs(indexMiss) <= INDEX_TARGET);
    ObjectNode fitted = summary.putObject("fitted");
    fittedParams().forEach(param -> fitted.put(param.name(), fit.settings().get(param)));
    envelopes.forEach(
        (placer, envelope) -> {
          figures(results.addRow().put("placer", placer), envelope);
          for (int run = 0; run < trials.runs(); run++) {
            StandStatistics one = envelope.runs().get(run);
            results.addRun(placer, trials.firstSeed() + run, one.trees(), one.clarkEvans());
          }
        });
    verdicts.forEach(results::conclude);
    results.attach(
        "level.toml",
        Output.text(LevelFile.text(fit.level(name, trials.firstSeed()), Path.of(""))));
    return results;
  }

  private void figures(ObjectNode json, Envelope envelope) {
    json.put("trees", Json.rounded(envelope.mean(StandStatistics::trees), 2))
        .put("clark_evans", Json.rounded(envelope.mean(StandStatistics::clarkEvans), 6))
        .put("l_in_envelope_percent", Json.rounded(envelope.percentHolding(observed), 1));
  }

  private HtmlPage page(String name, Trials trials, List<String> verdicts) {
    HtmlPage page =
        new HtmlPage(
            "A forest like " + name,
            Words.format(
                "The seed agents, fitted to the statistics of %d trees in %.1f by %.1f m. The fit"
                    + " never sees their positions. %s",
                stand.trees(), stand.window().width(), stand.window().height(), trials.describe()));
    verdicts.forEach(page::paragraph);
    List<List<String>> rows = new ArrayList<>();
    envelopes.forEach(
        (placer, envelope) ->
            rows.add(
                List.of(
                    placer,
                    Words.format("%.1f", envelope.mean(StandStatistics::trees)),
                    Words.format("%.3f", envelope.mean(StandStatistics::clarkEvans)),
                    Words.format("%.0f %%", envelope.percentHolding(observed)))));
    rows.add(
        List.of(
            "the stand",
            Integer.toString(stand.trees()),
            Words.format("%.3f", stand.clarkEvans()),
            ""));
    CurveChart chart =
        CurveChart.around(
            envelopes.values().stream().flatMap(envelope -> excess(envelope).stream()).toList());
    return page.table(List.of("Placer", "Trees", "Clark-Evans R", "L(r) in the envelope"), rows)
        .heading("L(r) over the envelopes")
        .paragraph(
            "The line is the stand. The band reaches from the lowest to the highest simulation,"
                + " each measured in a window like the stand's. Above zero, trees cluster at that"
                + " distance; below, they keep apart. Darts get the least distance that best gives"
                + " the stand's R.")
        .charts(
            envelopes.entrySet().stream()
                .map(
                    model ->
                        chart.svg(
                            model.getKey(),
                            "r in metres; upwards L(r) − r",
                            excess(model.getValue())))
                .toList())
        .heading("The fit")
        .paragraph(
            "level.toml grows this forest. Change forest.size, and the terrain to hold it, for one"
                + " of any size.")
        .table(
            List.of("Parameter", "Value", "Meaning"),
            fittedParams().stream()
                .map(
                    param ->
                        List.of(
                            "forest." + param.name(),
                            fit.settings().text(param) + " " + param.unit(),
                            param.help()))
                .toList());
  }

  private static List<Param.Real> fittedParams() {
    return List.of(SeedAgents.DEAD_ZONE, SeedAgents.RANGE, SeedAgents.WANDER, SeedAgents.STOCKING);
  }

  private static String met(double miss, double target) {
    return Math.abs(miss) <= target ? "met" : "MISSED";
  }

  /** The stand's L(r) - r over an envelope's. Zero is random; above it is clustered. */
  private List<CurveChart.Point> excess(Envelope envelope) {
    return IntStream.range(0, radii.length)
        .mapToObj(
            i ->
                new CurveChart.Point(
                    radii[i],
                    envelope.low()[i] - radii[i],
                    observed[i] - radii[i],
                    envelope.high()[i] - radii[i]))
        .toList();
  }
}
