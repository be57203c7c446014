package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.CavePreset;
import dev.understory.cave.Regions;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Json;
import dev.understory.level.Level;
import dev.understory.level.MapColours;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Ek's (2017) comparison of three cave generators, with their original forms and their fixes. */
public final class CaveStudy {
  /** The published number of maps of each row. */
  public static final int RUNS = 120;

  static final List<Integer> SIZES = List.of(32, 64, 128);

  private static final int WARM_UPS = 30;
  private static final int SAMPLE_SIZE = 64;
  private static final double WANTED_FLOOR = 50;

  /** Published means for the three sizes. */
  private record Published(List<Double> floor, List<Double> connected) {}

  private static final Published DIGGER =
      new Published(List.of(57.5, 29.9, 11.9), List.of(0.8, 0.0, 0.0));
  private static final Map<String, Published> PUBLISHED =
      Map.of(
          CavePreset.CELLULAR.name(),
          new Published(List.of(57.2, 63.8, 66.5), List.of(25.8, 2.5, 0.0)),
          CavePreset.DLA.name(),
          new Published(List.of(40.8, 35.6, 32.0), List.of(100.0, 100.0, 100.0)),
          CavePreset.DIGGER.name(),
          DIGGER,
          CavePreset.DIGGER_SHORT_LIVED.name(),
          DIGGER);

  private record Setup(CavePreset preset, int size, Level level) {
    static Setup of(CavePreset preset, int size) {
      Settings settings =
          preset
              .settings()
              .with(Section.CAVE.selector().orElseThrow(), preset.generator().name())
              .with(CaveGenerator.WIDTH, size)
              .with(CaveGenerator.HEIGHT, size);
      return new Setup(preset, size, new Level(preset.name(), 0).with(Section.CAVE, settings));
    }

    CaveGrid dig(long seed, Work work) {
      return Pipeline.dig(level.withSeed(seed), work).grid();
    }
  }

  /** What is measured of one map. */
  record Measurement(long seed, double millis, double floor, boolean connected) {
    double connectedPercent() {
      return connected ? 100 : 0;
    }

    double wantedPercent() {
      return connected && floor >= WANTED_FLOOR ? 100 : 0;
    }
  }

  private CaveStudy() {}

  /** Runs every preset at every size. */
  public static StudyResults run(Trials trials, Work work) {
    RowsBySize<Measurement> rows = measure(CavePreset.ALL, trials, work);
    HtmlPage page =
        new HtmlPage(
            "Three ways to dig a cave",
            "Pontus Ek (2017) compared a cellular automaton, diffusion-limited aggregation and"
                + " digging agents, and wanted caves that are at least half floor and all"
                + " connected. This repeats that experiment, and adds the generators' original"
                + " forms and the fixes that the thesis proposed. "
                + trials.describe());
    StudyResults results =
        new StudyResults(
            "caves",
            trials,
            page,
            "generator",
            "size",
            "seed",
            "time_ms",
            "floor_percent",
            "connected");
    rows.all().forEach(row -> tabulate(row, results));
    page.heading("Sample maps")
        .pictures(
            List.of(
                new HtmlPage.Swatch(MapColours.REACHED, "largest region"),
                new HtmlPage.Swatch(MapColours.CUT_OFF, "floor that is cut off"),
                new HtmlPage.Swatch(MapThumbnails.ROCK, "rock")),
            CavePreset.ALL.stream()
                .map(
                    preset ->
                        new HtmlPage.Picture(
                            MapThumbnails.cave(
                                Setup.of(preset, SAMPLE_SIZE).dig(trials.firstSeed(), work)),
                            preset.name(),
                            preset.help()))
                .toList());
    results.judge(claims(rows));
    page.paragraph(
        "The published digger figures do not follow from the published description. The row"
            + " digger-short-lived is a fit to them, and no part of the thesis.");
    page.heading("Floor")
        .paragraph(BoxPlot.KEY)
        .charts(rows.percentCharts("Floor %", Measurement::floor, CaveStudy::publishedFloor));
    page.heading("Connected, and what the thesis wanted")
        .paragraph(
            "The percentage of maps in which one fill reaches all floor, and of those that are also"
                + " at least half floor.")
        .table(
            List.of("Generator", "Connected, 32", "64", "128", "And half floor, 32", "64", "128"),
            CavePreset.ALL.stream().map(preset -> shares(rows, preset.name())).toList());
    page.heading("Time")
        .paragraph(
            "One map on one thread, after warm-up, on the machine that made this page. The"
                + " published automaton took from seconds to a minute.")
        .charts(rows.timeCharts(Measurement::millis));
    return results;
  }

  static RowsBySize<Measurement> measure(List<CavePreset> presets, Trials trials, Work work) {
    List<Setup> setups =
        presets.stream()
            .flatMap(preset -> SIZES.stream().map(size -> Setup.of(preset, size)))
            .toList();
    List<List<Measurement>> runs = trials.runWarm(WARM_UPS, setups, CaveStudy::dig, work);
    RowsBySize<Measurement> rows = new RowsBySize<>();
    for (int i = 0; i < setups.size(); i++) {
      rows.add(setups.get(i).preset().name(), setups.get(i).size(), runs.get(i));
    }
    return rows;
  }

  private static Measurement dig(Setup setup, long seed, Work work) {
    long begun = System.nanoTime();
    CaveGrid grid = setup.dig(seed, work);
    return new Measurement(
        seed, Trials.millisSince(begun), grid.floorPercent(), new Regions(grid).count() == 1);
  }

  private static void tabulate(RowsBySize.Row<Measurement> row, StudyResults results) {
    for (Measurement run : row.runs()) {
      results.addRun(
          row.name(), row.size(), run.seed(), run.millis(), run.floor(), run.connected());
    }
    ObjectNode json = results.addRow().put("generator", row.name()).put("size", row.size());
    json.put(
        "connected_percent", Json.rounded(row.spread(Measurement::connectedPercent).mean(), 2));
    row.spread(Measurement::floor).writeTo(json.putObject("floor_percent"));
    row.spread(Measurement::millis).writeTo(json.putObject("time_ms"));
  }

  private static List<Claim> claims(RowsBySize<Measurement> rows) {
    List<Claim> claims = new ArrayList<>();
    for (RowsBySize.Row<Measurement> row : rows.all()) {
      Published published = PUBLISHED.get(row.name());
      if (published != null) {
        int size = SIZES.indexOf(row.size());
        SummaryStatistics floor = row.spread(Measurement::floor);
        claims.add(
            Claim.near(
                row.label(), "floor %", published.floor().get(size), floor.mean(), floor.error()));
        claims.add(
            Claim.share(
                row.label(),
                "connected %",
                published.connected().get(size),
                RUNS,
                row.spread(Measurement::connectedPercent)));
      }
    }
    return claims;
  }

  private static List<Double> publishedFloor(RowsBySize.Row<Measurement> row) {
    Published published = PUBLISHED.get(row.name());
    return published == null
        ? List.of()
        : List.of(published.floor().get(SIZES.indexOf(row.size())));
  }

  private static List<String> shares(RowsBySize<Measurement> rows, String name) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (ToDoubleFunction<Measurement> share :
        List.<ToDoubleFunction<Measurement>>of(
            Measurement::connectedPercent, Measurement::wantedPercent)) {
      SIZES.forEach(
          size -> cells.add(Words.format("%.1f", rows.row(name, size).spread(share).mean())));
    }
    return cells;
  }
}
